using System.Xml;

namespace GearQuote.Formats.Limits;

/// <summary>An XML reader keeps every name that it meets. All of UBL has about two thousand.</summary>
internal sealed class XmlNames : NameTable
{
    private const int MostNames = 20_000;
    private const int LongestName = 1000;

    private int count;

    public override string Add(char[] key, int start, int len)
    {
        var known = Get(key, start, len);
        if (known is not null)
        {
            return known;
        }

        Count(len);
        return base.Add(key, start, len);
    }

    public override string Add(string key)
    {
        var known = Get(key);
        if (known is not null)
        {
            return known;
        }

        Count(key.Length);
        return base.Add(key);
    }

    private void Count(int length)
    {
        count++;
        if (count > MostNames || length > LongestName)
        {
            throw new UnreadableFileException(
                $"The XML has more than {MostNames} different names, or one of more than {LongestName} characters."
            );
        }
    }
}
