import type { Side } from '@stablemate/core';
import type { Remote } from 'comlink';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../ui/icon';
import { useAnswer } from '../worker/use-answer';
import type { Api } from '../worker/worker';

export interface Person {
  readonly side: Side;
  readonly name: string;
}

interface ExplanationProps {
  readonly api: Remote<Api>;
  readonly person: Person;
  onClose(): void;
}

export function Explanation({ api, person: { side, name }, onClose }: ExplanationProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const sentences = useAnswer(() => api.explanation(side, name), [side, name]);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} class="card" closedby="any" aria-label={`Explanation for ${name}`} onClose={onClose}>
      <div class="card-head">
        <h2>Explanation for {name}</h2>
        <IconButton icon="cross" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div class="stack" aria-live="polite">
        {sentences?.map((sentence) => <p key={sentence}>{sentence}</p>) ?? <progress aria-label="Progress" />}
      </div>
    </dialog>
  );
}
