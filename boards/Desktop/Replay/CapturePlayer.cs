using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>Plays a capture into a module, in two streaming passes: one to check and survey it, and one to play it.</summary>
internal sealed class CapturePlayer
{
    private const long LongAgo = 60_000_000_000;

    private readonly Stream _file;
    private readonly EmulatedModule _module;
    private readonly LcdPins[] _pins;
    private readonly LcdPins _floating;
    private int _strobesToSkip;

    public CapturePlayer(Stream file, string[] map, EmulatedModule module)
    {
        _file = file;
        _module = module;
        using var capture = Capture.Open(file);
        _pins = ChannelMap.Assign(capture.Channels, map, module.Controllers.Count == 2 ? LcdPins.E | LcdPins.E2 : LcdPins.E);
        Wired = ChannelMap.Union(_pins);
        _floating = LcdPins.Data8 & ~Wired;
        var survey = new CaptureSurvey(capture.Changes(_pins));
        module.ResolutionNanoseconds = (long)Math.Ceiling(capture.SampleNanoseconds > 0 ? capture.SampleNanoseconds : survey.GridNanoseconds);

        // Nothing says when the power came, and a pulse that is already high is no strobe.
        module.PowerOff();
        module.SetLevels(survey.First.Nanoseconds, survey.First.Levels | _floating);
        module.PowerOn(survey.First.Nanoseconds - LongAgo);
        bool eightLines = _floating == 0 && survey.UsesLowerData();
        _strobesToSkip = survey.FindStartUp(eightLines);
        if (_strobesToSkip < 0)
        {
            _strobesToSkip = !eightLines && survey.BeginsWithinByte() ? 1 : 0;
            foreach (ControllerModel controller in module.Controllers)
            {
                controller.Execute(Instruction.FunctionSet(eightLines, module.Geometry.UsesTwoLines, Font.Dots5x8));
                controller.DisplayOn = true;
            }
        }
    }

    public LcdPins Wired { get; }

    /// <summary>Plays up to a time, and gives the time reached.</summary>
    public long Play(long until)
    {
        using var capture = Capture.Open(_file);
        LcdPins before = _module.Levels;
        bool skipping = false;
        long time = 0;
        foreach (Sample sample in capture.Changes(_pins))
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
