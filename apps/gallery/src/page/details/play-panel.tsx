import type { ReactNode } from 'react';
import type { PlayState } from '../running/player.ts';
import type { Session, SessionMode, SessionState } from '../running/session.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { Icon } from '../ui/icon.tsx';

interface PlayPanelProps {
  readonly session: Session | undefined;
  readonly state: SessionState;
  onRestart(mode: SessionMode): void;
}

const STATUS_WORDS: Readonly<Record<PlayState['status'], string>> = {
  running: 'Playing',
  paused: 'Paused',
  passed: 'Passed',
  failed: 'Failed',
  stopped: 'Stopped by your input',
};

function Steps({ play: { steps, status, error } }: { readonly play: PlayState }): ReactNode {
  return (
    <ol className="steps" aria-label="Steps">
      {steps.map(({ step, isDone, summary }, index) => (
        <li key={index} data-done={isDone} title={summary} style={{ paddingLeft: 16 + 18 * step.depth }}>
          <Icon name={isDone ? 'tick' : status === 'failed' ? 'warning' : 'right'} />
          {step.isGroup ? <b>{step.text}</b> : <code>{step.text}</code>}
          <small>{summary?.split('\n').at(-1)?.replace('total: ', '')}</small>
        </li>
      ))}
      {error && <li className="error">{error}</li>}
    </ol>
  );
}

/** Runs the story's `play` function, and records a new one. */
export function PlayPanel({ session, state: { play, recording }, onRestart }: PlayPanelProps): ReactNode {
  const player = play?.status === 'running' || play?.status === 'paused' ? session?.player : undefined;
  const isRunning = play?.status === 'running';
  const toggle = (): void => {
    if (!player) onRestart('play');
    else if (isRunning) player.pause();
    else player.resume();
  };
  return (
    <div className="play">
      <div className="bar">
        {session?.story.play && (
          <>
            <button type="button" className="button" onClick={toggle}>
              <Icon name={isRunning ? 'pause' : 'play'} /> {isRunning ? 'Pause' : 'Run'}
            </button>
            <button type="button" className="button" onClick={() => (player ? player.step() : onRestart('step'))}>
              <Icon name="right" /> Step
            </button>
          </>
        )}
        <button
          type="button"
          className="button"
          title="Restart the story, and write down what you do on the panel"
          onClick={() => (recording?.isOn ? session?.stopRecording() : onRestart('record'))}
        >
          <Icon name="record" /> {recording?.isOn ? 'Stop recording' : 'Record'}
        </button>
        {recording && (
          <CopyButton
            label="Copy the function"
            title="Copy it, to paste into the story"
            icon="copy"
            text={recording.code}
          />
        )}
        <output data-status={play?.status}>
          {recording?.isOn ? 'Recording: use the panel' : play && STATUS_WORDS[play.status]}
        </output>
      </div>
      {recording && <pre className="recording">{recording.code}</pre>}
      {play && <Steps play={play} />}
      {!recording && !session?.story.play && <p className="empty">This story has no play function. Record one.</p>}
    </div>
  );
}
