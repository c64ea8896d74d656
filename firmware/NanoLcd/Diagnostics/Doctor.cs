using System;

namespace NanoLcd.Diagnostics
{
    /// <summary>Tests a module and its wiring, and names what is wrong.</summary>
    public static class Doctor
    {
        // Slow enough for any module that has been reported, so that slowness is measured and not mistaken for a fault.
        private const int PatientKilohertz = 50;

        /// <summary>Runs every test that the bus allows, in bounded time. The display is left started and blank.</summary>
        /// <remarks>Call it before making a <see cref="Screen"/>, or call the screen's <see cref="Screen.RepairNow"/> afterwards.</remarks>
        public static Diagnosis Examine(Hd44780 lcd)
        {
            ArgumentNullException.ThrowIfNull(lcd, nameof(lcd));
            var diagnosis = new Diagnosis();
            lock (lcd.SyncRoot)
            {
                try
                {
                    if (lcd.Bus.CanRead)
                    {
                        Test(lcd, diagnosis);
                    }
                    else
                    {
                        diagnosis.Note("R/W is not wired, so nothing can be read back: judge the inspection patterns by eye.");
                    }

                    // Writes into a fault could set the module against the host's outputs.
                    if (diagnosis.IsHealthy)
                    {
                        lcd.Initialize();
                    }
                }
                catch (LcdBusException exception)
                {
                    diagnosis.Find(LcdPins.None, exception.Message);
                }
                catch (TimeoutException exception)
                {
                    diagnosis.Find(LcdPins.None, exception.Message);
                }
            }

            return diagnosis;
        }

        private static void Test(Hd44780 lcd, Diagnosis diagnosis)
        {
            ModuleTiming patient = lcd.Timing.SlowestKilohertz > PatientKilohertz ? lcd.Timing.WithSlowestOscillator(PatientKilohertz) : lcd.Timing;
            var wires = new WireTest(lcd.Bus, lcd.Geometry.Controllers, diagnosis);
            lcd.Bus.Open(patient);
            wires.FindShorts();
            if (!diagnosis.IsHealthy)
            {
                return;
            }

            diagnosis.Note("No line is shorted to ground or to another.");
            var controllers = new ControllerTest(new Hd44780(lcd.Bus, lcd.Geometry, patient));
            string? failure = controllers.FindFailure();
            if (failure == null)
            {
                diagnosis.Note("The busy flag, the address counter, DDRAM and CGRAM all work.");
                NoteOscillator(diagnosis, controllers.MeasureHomeMicroseconds(), lcd.Timing);
                return;
            }

            lcd.Bus.Wait(patient.ClearMicroseconds);
            wires.FindDeafLines();
            if (diagnosis.IsHealthy)
            {
                diagnosis.Find(LcdPins.None, failure + " Every wire moves, so the data lines are in the wrong order, or the module is damaged: these cannot be told apart.");
            }
        }

        private static void NoteOscillator(Diagnosis diagnosis, int homeMicroseconds, ModuleTiming timing)
        {
            if (homeMicroseconds == 0)
            {
                diagnosis.Note("The oscillator cannot be measured: the module is ready again before this bus can ask.");
                return;
            }

            int kilohertz = timing.ClearMilliclocks / homeMicroseconds;
            diagnosis.OscillatorKilohertz = kilohertz;
            diagnosis.Note("The oscillator runs at about " + kilohertz + " kHz.");
            if (kilohertz < timing.SlowestKilohertz * 9 / 10)
            {
                diagnosis.Note("That is slower than the profile's " + timing.SlowestKilohertz + " kHz: use WithSlowestOscillator(" + (kilohertz * 9 / 10) + ").");
            }
        }
    }
}
