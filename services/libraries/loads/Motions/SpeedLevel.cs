namespace GearQuote.Loads.Motions;

/// <summary>A time at about one speed, or within a ramp, with the acceleration that it takes.</summary>
internal sealed class SpeedLevel(double firstRpm, int firstPlace)
{
    /// <summary>Where in the cycle it begins.</summary>
    public int FirstPlace { get; } = firstPlace;

    /// <summary>How many stretches it has.</summary>
    public int Count { get; private set; }

    public double FirstRpm { get; } = firstRpm;

    public double LastRpm { get; private set; } = firstRpm;

    public double Seconds { get; private set; }

    public double HighestTorqueNm { get; private set; }

    /// <summary>Σ |M| · t.</summary>
    public double TorqueSeconds { get; private set; }

    public double RpmPerSecond { get; set; }

    /// <summary>The sign of a ramp's acceleration; 0 for a level that is no ramp.</summary>
    public int RampSign { get; set; }

    /// <summary>The highest speed at which its torque is needed. A ramp's is needed up to the ramp's end.</summary>
    public double ReachedRpm { get; private set; }

    /// <summary>No ramp gets faster than twice its mean speed, so a slow phase beside a fast one stays slow.</summary>
    public void Reach(double neighbourRpm)
    {
        var mostRpm = 2 * Math.Max(Math.Abs(FirstRpm), Math.Abs(LastRpm));
        ReachedRpm = Math.Max(ReachedRpm, Math.Min(Math.Abs(neighbourRpm), mostRpm));
    }

    public void Add(Stretch stretch, double speedRpm)
    {
        Count++;
        LastRpm = speedRpm;
        ReachedRpm = Math.Max(ReachedRpm, Math.Abs(stretch.SpeedRpm));
        Seconds += stretch.Seconds;
        HighestTorqueNm = Math.Max(HighestTorqueNm, Math.Abs(stretch.TorqueNm));
        TorqueSeconds += Math.Abs(stretch.TorqueNm) * stretch.Seconds;
    }
}
