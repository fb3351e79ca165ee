import { Toolbar } from '@tallygrid/react';
import { useState } from 'react';

export const title = 'Toolbar';
export const about = 'Commands, a menu, a confirmation and a shortcut.';

export default function Tools() {
  const [last, setLast] = useState('none yet');
  return (
    <>
      <Toolbar
        onToolTriggered={({ toolId, value }) =>
          setLast(`${toolId} ${value ?? ''}`)
        }
        tools={{
          NEW: {
            kind: 'command',
            text: 'New',
            icon: 'add',
            shortcut: 'Alt+N',
          },
          VIEW: {
            kind: 'combo',
            text: 'View',
            choices: [
              { value: 'live', text: 'Live' },
              { value: 'history', text: 'History' },
            ],
          },
          DELETE: {
            kind: 'command',
            icon: 'delete',
            tooltip: 'Delete',
            confirmation: 'Delete this record?',
          },
        }}
      />
      <p>Last tool: {last}</p>
    </>
  );
}
