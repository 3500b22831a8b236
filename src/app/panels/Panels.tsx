import { memo, useState, type ReactNode } from 'react';
import type { Panel } from '../../designs/panels';
import { IconButton } from '../components/Button';
import { Dialog } from '../components/Dialog';
import { Note } from '../components/Feedback';
import { withMinus } from '../components/formatNumber';
import { Instalment } from '../components/Instalment';
import { BarsPanel } from './BarsPanel';
import { ChartPanel } from './ChartPanel';
import { DotsPanel } from './DotsPanel';
import { GridPanel } from './GridPanel';
import { MapPanel } from './MapPanel';
import { isMosaic, Mosaic } from './Mosaic';
import styles from './Panels.module.css';
import type { PanelProps } from './props';
import { TablePanel } from './TablePanel';

export interface PanelsProps {
  readonly panels: readonly Panel[];
  /** Names the hardware. Panels keep the largest layout that they have needed until it changes. */
  readonly subject?: string;
  /** Called with the path of a tile that is clicked. */
  readonly onPick?: (path: string) => void;
}

/** A signature view or a study's results: one column, or more where there is room. */
export function Panels({ panels, subject = '', onPick }: PanelsProps): ReactNode {
  return (
    <div className={styles.panels}>
      {panels.map((panel, index) => (
        <Instalment key={index} subject={subject}>
          <Figure key={subject} panel={panel} onPick={onPick} />
        </Instalment>
      ))}
    </div>
  );
}

const Figure = memo(function Figure({ panel, onPick }: PanelProps<Panel['kind']>): ReactNode {
  const [enlarged, setEnlarged] = useState(false);
  const caption = panel.caption && <Note>{panel.caption}</Note>;
  return (
    <figure className={styles.figure}>
      <figcaption>
        {withMinus(panel.title)}
        <IconButton icon="enlarge" label="Enlarge" onClick={() => setEnlarged(true)} />
      </figcaption>
      <Drawing panel={panel} onPick={onPick} />
      {caption}
      {enlarged && (
        <Dialog wide passesKeys title={panel.title} onClose={() => setEnlarged(false)}>
          <div className={styles.enlarged}>
            <Drawing panel={panel} />
          </div>
          {caption}
        </Dialog>
      )}
    </figure>
  );
});

function Drawing({ panel, onPick }: PanelProps<Panel['kind']>): ReactNode {
  switch (panel.kind) {
    case 'grid':
      return isMosaic(panel) ? (
        <Mosaic panel={panel} onPick={onPick} />
      ) : (
        <GridPanel panel={panel} onPick={onPick} />
      );
    case 'bars':
      return <BarsPanel panel={panel} />;
    case 'table':
      return <TablePanel panel={panel} />;
    case 'chart':
      return <ChartPanel panel={panel} />;
    case 'dots':
      return <DotsPanel panel={panel} />;
    case 'map':
      return <MapPanel panel={panel} />;
  }
}
