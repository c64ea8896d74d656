namespace NanoLcd.Panel
{
    /// <summary>The latest alert, plain or a rule's, a screenful at a time. Any key clears it.</summary>
    internal sealed class AlertView : View
    {
        private const int ScreenfulMilliseconds = 3000;

        private readonly RuleBook _rules;
        private readonly RowPainter _painter;
        private char[]? _text;

        // While the text is a notice: when it ends, and the plain alert that it covers.
        private long _noticeUntil = Times.Never;
        private char[]? _covered;
        private bool _plainIsOnTop;
        private bool _isHint;
        private int _drawnRule = -1;
        private int _screenful;
        private long _since;
        private long _turnAt;

        public AlertView(RuleBook rules, RowPainter painter)
        {
            _rules = rules;
            _painter = painter;
        }

        public bool IsUp => _text != null || _rules.Top >= 0;

        private bool ShowsRule => _rules.Top >= 0 && (_text == null || !_plainIsOnTop);

        /// <summary>Puts a text up, or takes every alert down if it is empty.</summary>
        public void Show(char[] text)
        {
            Replace(text);
            _noticeUntil = Times.Never;
            _covered = null;
            _plainIsOnTop = true;
            _isHint = false;
            while (_text == null && _rules.Top >= 0)
            {
                _rules.DismissTop();
            }
        }

        /// <summary>Puts a text up until a time. The alerts that it covers come back then.</summary>
        public void ShowNotice(char[] text, long until)
        {
            char[]? covered = _noticeUntil == Times.Never && !_isHint ? _text : _covered;
            Show(text);
            _covered = covered;
            _noticeUntil = until;
        }

        /// <summary>Takes a notice down if its time has come, and else gives that time.</summary>
        public long EndNotice(long now)
        {
            if (now >= _noticeUntil)
            {
                TakeTextDown();
            }

            return _noticeUntil;
        }

        /// <summary>Puts up a text that gives way to any alert, or takes it down if it is empty.</summary>
        public bool TryShowHint(char[] text)
        {
            if (_text != null && !_isHint)
            {
                return false;
            }

            Replace(text);
            _plainIsOnTop = false;
            _isHint = true;
            return true;
        }

        /// <summary>Tells whether a rule has raised an alert since the last call, and puts that on top.</summary>
        public bool TakeRaised()
        {
            if (!_rules.HasRaised)
            {
                return false;
            }

            _rules.HasRaised = _plainIsOnTop = false;
            return true;
        }

        /// <summary>Has the next drawing begin with the first screenful.</summary>
        public void Rewind() => _screenful = -1;

        public override MenuItem? Press(Key key, long now)
        {
            if (ShowsRule)
            {
                _rules.DismissTop();
            }
            else
            {
                TakeTextDown();
            }

            return null;
        }

        public override long Draw(Canvas canvas)
        {
            int rule = ShowsRule ? _rules.Top : -1;
            if (rule != _drawnRule || _screenful < 0)
            {
                _drawnRule = rule;
                TurnTo(0, canvas);
            }
            else if (canvas.Now >= _turnAt)
            {
                TurnTo(_screenful + 1, canvas);
            }

            if (canvas.DrawsAll || canvas.Now >= canvas.NextChange || (rule >= 0 && canvas.HasChanges))
            {
                DrawScreenful(canvas, rule);
            }

            return _turnAt;
        }

        // A host that repeats its alert must not send it back to its first screenful each time.
        private void Replace(char[] text)
        {
            if (_text == null || _text.Length != text.Length || !Names.AreAlike(_text, 0, text, 0, text.Length))
            {
                Rewind();
            }

            _text = text.Length > 0 ? text : null;
        }

        private void TakeTextDown()
        {
            _text = _covered;
            _covered = null;
            _noticeUntil = Times.Never;
            Rewind();
        }

        private void TurnTo(int screenful, Canvas canvas)
        {
            _screenful = screenful;
            _since = canvas.Now;
            canvas.Rewind();
            canvas.DrawsAll = true;
        }

        private void DrawScreenful(Canvas canvas, int rule)
        {
            var prose = new Prose(canvas, _painter);
            canvas.DrawsAll = true;
            int end = _text == null ? 0 : _text.Length;
            char[] text = rule < 0 ? _text! : prose.FillIn(_rules.Text, _rules.ArgumentsOf(rule), _rules.EndOf(rule), out end);
            int start = 0;
            for (int skipped = 0; skipped < _screenful && start < end; skipped++)
            {
                start = prose.Pass(text, start, end, draws: false);
            }

            if (start == end)
            {
                start = _screenful = 0;
            }

            bool isAlone = prose.Pass(text, start, end, draws: true) == end && start == 0;
            canvas.DueBy(prose.ChangesAt);
            _since = isAlone ? canvas.Now : _since;
            _turnAt = isAlone ? Times.Never : _since + Times.Later(ScreenfulMilliseconds, canvas.ScrollMilliseconds);
        }
    }
}
