using GearQuote.Contracts;
using GearQuote.Defaults.Editions;
using GearQuote.Defaults.Hosting;

namespace GearQuote.Validator;

/// <summary>What the validator service is made of.</summary>
internal static class ValidatorService
{
    public static void AddValidator(this PlatformBuilder platform) => platform.Service(ServiceName.Validator)
        .AnswerProbe<ProbeValidator>()
        .NeedsEdition()
        .Consume<OrderSubmitted, ValidatorConsumers>()
        .Answer<ValidateLines, JudgedLines, ValidatorConsumers>()
        .Answer<Configure, Configuration, ValidatorConsumers>();
}
