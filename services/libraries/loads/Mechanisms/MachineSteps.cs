using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Loads.Motions;

namespace GearQuote.Loads.Mechanisms;

/// <summary>Spells out the way from a machine to its phases, so that an engineer can follow it by hand.</summary>
internal sealed class MachineSteps
{
    private readonly List<CalculationStep> steps = [];
    private readonly MachineLoad load;
    private readonly Machine machine;

    private MachineSteps(MachineLoad load)
    {
        this.load = load;
        machine = load.Machine;
    }

    public static MechanismResult Of(MachineLoad load)
    {
        var calculation = new MachineSteps(load);
        calculation.AddSpeeds();
        calculation.AddStaticLoads();
        calculation.AddInertias();
        calculation.AddStroke();
        calculation.AddOutput();
        calculation.AddForces();
        return new MechanismResult
        {
            Steps = calculation.steps,
            PhaseNames = [.. load.Stages.Select(stage => stage.Name)],
            InertiaKgm2 = load.InertiaKgm2,
            EmergencyStopTorqueNm = load.StopTorqueNm,
            RadialForceN = load.Phases.Max(phase => phase.RadialForceN),
            AxialForceN = load.Phases.Max(phase => phase.AxialForceN),
            AxialForceOffsetMm = load.AxialOffsetMm,
        };
    }

    /// <summary>What stood in for the fields that were left out, other than a plain 0 or a ratio of 1.</summary>
    public static List<AppliedDefault> DefaultsOf(Machine machine)
    {
        List<AppliedDefault> defaults = [];
        var stated = machine.Stated;
        Note("efficiency", stated.Efficiency is null, machine.Efficiency);
        if (Stroke.Of(machine) is { } stroke)
        {
            Note("decelerationSeconds", stated.DecelerationSeconds is null, stroke.DownSeconds);
            Note("runSeconds", (stated.RunSeconds ?? stated.DistanceM ?? stated.AngleDeg) is null, 0);
            Note("pauseSeconds", stated.PauseSeconds is null, 0);
            Note("returns", stated.Returns is null, machine.Returns);
        }

        Note("onShaft", stated.OnShaft is null, machine.IsOnShaft);
        if (machine.IsOnShaft && machine.Kind == MechanismKind.Rack)
        {
            Note("pressureAngleDeg", stated.PressureAngleDeg is null, Machine.UsualPressureAngleDeg);
            Note("helixAngleDeg", stated.HelixAngleDeg is null, 0);
        }

        var isTakenAsSteel = stated.Cylinders?.Any(cylinder => (cylinder.MassKg ?? cylinder.DensityKgPerM3) is null);
        Note("cylinders.densityKgPerM3", isTakenAsSteel == true, Cylinders.SteelKgPerM3);
        return defaults;

        void Note(string field, bool isLeftOut, IConvertible value)
        {
            if (isLeftOut)
            {
                var text = value.ToString(CultureInfo.InvariantCulture).ToLowerInvariant();
                defaults.Add(new AppliedDefault($"mechanism.{field}", text));
            }
        }
    }

    private void AddSpeeds()
    {
        if (machine.RadiusM > 0)
        {
            var formula = machine.Kind == MechanismKind.Screw ? "r = P / 2π" : "r = d / 2";
            Add("radius", "Effective radius", formula, machine.RadiusM * 1000, "mm");
        }

        var speed = machine.Kind == MechanismKind.Rotary ? "n" : "n = 60 · v / (2π · r)";
        Add("shaft-speed", "Speed of the machine's shaft", speed, machine.ShaftRpm, "rpm");
    }

    private void AddStaticLoads()
    {
        if (machine.RadiusM > 0)
        {
            Add("weight-force", "Pull of the weight", "Fg = g · (m · sin α − mc)", machine.WeightForceN, "N");
            const string Resistance = "Fw = μ · m · g · cos α + F";
            Add("resisting-force", "Friction and process force", Resistance, machine.ResistingForceN, "N");
            Add("weight-torque", "Torque of the weight", "Mg = r · Fg", machine.WeightTorqueNm, "Nm");
        }

        Add("resisting-torque", "Torque against the motion", "Mw = r · Fw + ML", machine.ResistingTorqueNm, "Nm");
    }

    private void AddInertias()
    {
        if (machine.CylindersKgm2 > 0)
        {
            const string Formula = "Jc = Σ m · ((D² + d²) / 8 + e²)";
            Add("cylinder-inertia", "Inertia of the cylinders", Formula, machine.CylindersKgm2, "kg m²");
        }

        if (machine.MassInertiaKgm2 > 0)
        {
            Add("mass-inertia", "Inertia of the masses", "Jm = (m + mc) · r²", machine.MassInertiaKgm2, "kg m²");
        }

        Add("inertia", "Inertia at the machine's shaft", "Jt = J + Jc + Jm", machine.InertiaKgm2, "kg m²");
    }

    private void AddStroke()
    {
        if (Stroke.Of(machine) is not { } stroke)
        {
            return;
        }

        var momentum = machine.InertiaKgm2 * machine.RadiansPerSecond;
        Add("acceleration-torque", "Torque to speed up", "Ma = Jt · ω / ta", momentum / stroke.UpSeconds, "Nm");
        Add("deceleration-torque", "Torque to slow down", "Md = Jt · ω / td", momentum / stroke.DownSeconds, "Nm");
        if ((machine.Stated.DistanceM ?? machine.Stated.AngleDeg) is not null)
        {
            var way = machine.Kind == MechanismKind.Rotary ? "φ / ω" : "x / v";
            Add("run-time", "Time at full speed", $"tr = {way} − (ta + td) / 2", Math.Max(0, stroke.RunSeconds), "s");
        }

        var formula = machine.Returns ? "T = 2 · (ta + tr + td + tp)" : "T = ta + tr + td + tp";
        Add("cycle-time", "Time of a cycle", formula, load.Stages.Sum(stage => stage.Seconds), "s");
    }

    private void AddOutput()
    {
        Add("output-speed", "Speed at the output", "n2 = n · i", machine.ShaftRpm * machine.Ratio, "rpm");
        Add("output-inertia", "Inertia at the output", "J2 = Jt / i²", load.InertiaKgm2, "kg m²");
        var stages = load.RestPeakNm is null ? load.Stages : load.Stages.Append(Stage.Rest(0));
        foreach (var stage in stages.DistinctBy(stage => stage.Name))
        {
            var name = stage.Name.ToLowerInvariant().Replace(' ', '-');
            Add($"torque-{name}", stage.Name, FormulaOf(stage), machine.OutputTorqueNm(stage), "Nm");
        }

        if (load.StopTorqueNm is { } stopNm)
        {
            Add("emergency-stop-torque", "Emergency stop", "M2 = (|Mg| + Jt · ω / te) / i", stopNm, "Nm");
        }

        var fullSpeedKw =
            load.Stages.Max(stage => stage.Direction * machine.OutputTorqueNm(stage))
            * machine.RadiansPerSecond
            * machine.Ratio
            / 1000;
        Add("peak-power", "Highest power at the output", "P2 = M2 · ω · i", Math.Max(0, fullSpeedKw), "kW");
    }

    private void AddForces()
    {
        if (load.NeededAdhesion is { } adhesion && adhesion > 0)
        {
            var formula =
                machine.Kind == MechanismKind.Travel
                    ? "μ0 = |Fg + s · Fw + (m + mc) · a| / (m · g · cos α · zd / z)"
                    : "μ0 = |g · sin α + a| / (g · cos α)";
            Add("adhesion", "Needed adhesion", formula, adhesion, "");
        }

        if (!machine.IsOnShaft)
        {
            return;
        }

        if (machine.Kind is not (MechanismKind.Screw or MechanismKind.Rotary))
        {
            var rimN = load.Stages.Append(Stage.Rest(0)).Max(stage => MachineForces.RimForceN(machine, stage));
            Add("rim-force", "Force at the rim", "Ft = max(|M2| / r, |Fg + s · Fw + (m + mc) · a|)", rimN, "N");
        }

        if (MachineForces.AddsCylinders(machine))
        {
            Add(
                "cylinder-weight",
                "Weight of the cylinders",
                "Fc = g · Σ m",
                machine.CylindersKg * Machine.Gravity,
                "N"
            );
        }

        var (radial, axial) = MachineForces.FormulasOf(machine);
        if (load.Phases.Max(phase => phase.RadialForceN) is { } radialN)
        {
            var preload = machine.Stated.PreloadN > 0 ? " + Fv" : "";
            Add("radial-force", "Radial force on the shaft", $"Frad = {radial}{preload}", radialN, "N");
        }

        if (load.Phases.Max(phase => phase.AxialForceN) is { } axialN)
        {
            Add("axial-force", "Axial force on the shaft", $"Fax = {axial}", axialN, "N");
        }
    }

    private string FormulaOf(Stage stage)
    {
        if (stage.Direction == 0)
        {
            return "M2 = Mg / i";
        }

        var sum = stage.Direction > 0 ? "Mg + Mw" : "Mg − Mw";
        if (stage.RadiansPerSecond2 != 0)
        {
            var sign = stage.RadiansPerSecond2 > 0 ? "+" : "−";
            var ramp = stage.RadiansPerSecond2 * stage.Direction > 0 ? "Ma" : "Md";
            sum = $"{sum} {sign} {ramp}";
        }

        var drivePushes = machine.ShaftTorqueNm(stage) * stage.Direction > 0;
        return drivePushes ? $"M2 = ({sum}) / (i · η)" : $"M2 = ({sum}) · η / i";
    }

    private void Add(string name, string label, string formula, double value, string unit) =>
        steps.Add(new CalculationStep(name, label, formula, Mechanics.Shown(value), unit));
}
