using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>Plays levels into a module, in two streaming passes: one to check and survey them, and one to play them.</summary>
internal sealed class CapturePlayer
{
    private const long LongAgo = 60_000_000_000;

    private readonly EmulatedModule _module;
    private readonly LcdPins _floating;
    private int _strobesToSkip;

    /// <summary>Puts a module in the state that it was in when a capture of these pins began.</summary>
    public CapturePlayer(CaptureSurvey survey, LcdPins wired, EmulatedModule module)
    {
        _module = module;
        _floating = LcdPins.Data8 & ~wired;

        // Nothing says when the power came, and a pulse that is already high is no strobe.
        module.PowerOff();
        module.SetLevels(survey.First.Nanoseconds, survey.First.Levels | _floating);
        module.PowerOn(survey.First.Nanoseconds - LongAgo);
        bool eightLines = _floating == 0 && (survey.UsesLowerData() || !module.Chips[0].Dialect.HasPins);
        _strobesToSkip = module.Timing.IsOled && survey.FindOledStartUp() is >= 0 and int zeros ? zeros : survey.FindStartUp(eightLines);
        if (_strobesToSkip < 0)
        {
            _strobesToSkip = !eightLines && survey.BeginsWithinByte() ? 1 : 0;
            foreach (ControllerChip chip in module.Chips)
            {
                chip.Dialect.AssumeStarted(module.Rom);
                chip.Model.Execute(Instruction.FunctionSet(eightLines, module.Geometry.UsesTwoLines, Font.Dots5x8));
                chip.Model.DisplayOn = true;
            }
        }
    }

    /// <summary>Plays up to a time, and gives the time reached.</summary>
    public long Play(IEnumerable<Sample> changes, long until)
    {
        LcdPins before = _module.Levels;
        bool skipping = false;
        long time = 0;
        foreach (Sample sample in changes)
        {
            if (sample.Nanoseconds > until)
            {
                return until;
            }

            if ((sample.Levels & ~before & LcdPins.E) != 0)
            {
                skipping = _strobesToSkip > 0;
                _strobesToSkip -= skipping ? 1 : 0;
            }

            (time, before) = sample;
            _module.SetLevels(time, (skipping ? before & ~LcdPins.E : before) | _floating);
        }

        return time;
    }
}
