import { lazy, useEffect, type ComponentType, type ReactNode } from 'react';
import { Boundary } from '../components/Boundary';
import { useRestoring } from '../state/address';
import type { View } from '../state/sharedFields';
import { useExploration } from '../state/store';
import { Workbench } from '../workbench/Workbench';
import styles from './App.module.css';
import { Notices } from './Notices';
import { EmbedBar, TopBar, VIEW_TITLES } from './TopBar';

const CONTENT: Record<View, ComponentType> = {
  designs: lazy(async () => ({ default: (await import('../designs/DesignsView')).DesignsView })),
  circuit: lazy(async () => ({ default: (await import('../circuit/CircuitView')).CircuitView })),
  picture: lazy(async () => ({ default: (await import('../picture/PictureView')).PictureView })),
  tradeoffs: lazy(async () => ({
    default: (await import('../tradeoffs/TradeoffsView')).TradeoffsView,
  })),
  learn: lazy(async () => ({ default: (await import('../learn/LearnView')).LearnView })),
};

export function App(): ReactNode {
  const view = useExploration((state) => state.view);
  const design = useExploration((state) => state.design);
  const presenter = useExploration((state) => state.presenter);
  const embed = useExploration((state) => state.embed);
  const restoring = useRestoring(Boolean);
  useEffect(() => {
    document.documentElement.toggleAttribute('data-presenter', presenter);
  }, [presenter]);

  const Content = CONTENT[view];
  const aboutOneDesign = view === 'circuit' || view === 'picture';
  const subject = aboutOneDesign ? `${design} · ` : '';
  useEffect(() => {
    document.title = `${subject}${VIEW_TITLES[view]} · DCT Explorer`;
  }, [subject, view]);

  const content = (
    <Boundary key={view} what={`the ${VIEW_TITLES[view]} view`}>
      <Content />
    </Boundary>
  );
  return (
    <div className={styles.app}>
      {embed ? <EmbedBar /> : <TopBar />}
      <main className={styles.main} aria-busy={restoring}>
        {aboutOneDesign ? <Workbench>{content}</Workbench> : content}
      </main>
      {restoring && <div className={styles.veil} />}
      <Notices />
    </div>
  );
}
