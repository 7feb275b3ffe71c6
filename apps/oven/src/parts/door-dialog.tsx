import { Button, Dialog, Label, ProgressBar, Row, useTag } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useText } from '../language/languages.ts';
import { doorLocked, tags } from '../oven/tags.ts';

export function DoorDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useText();
  const locked = useTag(doorLocked).value;
  const shut = useTag(tags.door).value === 0;
  return (
    <Dialog open onClose={onClose}>
      <ProgressBar tag={tags.door} />
      {locked && shut ? (
        <Label color="textMuted">{text('The door is locked while the oven is hot or running.')}</Label>
      ) : (
        <Row gap={8}>
          <Button flex={1} holdToRun={tags.openDoor} disabled={locked} />
          <Button flex={1} holdToRun={tags.closeDoor} />
        </Row>
      )}
    </Dialog>
  );
}
