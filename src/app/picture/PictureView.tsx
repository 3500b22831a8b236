import type { ComponentType, ReactNode } from 'react';
import { colourModeFor } from '../../image/colour';
import { Boundary } from '../components/Boundary';
import { Segmented } from '../components/Choice';
import { Loading, TaskBar } from '../components/Feedback';
import { Later } from '../components/Instalment';
import { useJob } from '../queries/useJob';
import { explore, useExploration } from '../state/store';
import { Compare } from './compare/Compare';
import { ChainControls } from './controls/ChainControls';
import { PictureControls } from './controls/PictureControls';
import { TOOLS, type Tool } from './fields';
import styles from './PictureView.module.css';
import { Coefficients } from './studies/Coefficients';
import { ContactSheet } from './studies/ContactSheet';
import { PrecisionCurves } from './studies/PrecisionCurves';
import { RateCurves } from './studies/RateCurves';
import type { Subject } from './usePanes';

const TOOL_VIEWS: Record<Tool, { label: string; View: ComponentType<{ subject: Subject }> }> = {
  compare: { label: 'Compare', View: Compare },
  sheet: { label: 'Contact sheet', View: ContactSheet },
  coefficients: { label: 'Coefficients', View: Coefficients },
  rate: { label: 'Rate and distortion', View: RateCurves },
  precision: { label: 'Bits and area', View: PrecisionCurves },
};

export function PictureView(): ReactNode {
  const key = useExploration((state) => state.picture);
  const colour = useExploration((state) => state.colour);
  const tool = useExploration((state) => state.tool);
  const loading = useJob('decodedPicture', key, { keepMs: 10_000 });
  const decoded = loading.isStale ? undefined : loading.data;
  const { View } = TOOL_VIEWS[tool];

  return (
    <div className={styles.view}>
      <div className={styles.controls}>
        <PictureControls decoded={decoded} />
        <Boundary what="the controls">
          <Later>
            <ChainControls />
          </Later>
        </Boundary>
      </div>
      <div className={styles.tools}>
        <Segmented
          label="Tool"
          options={TOOLS.map((value) => ({ value, label: TOOL_VIEWS[value].label }))}
          value={tool}
          onChange={(value) => explore({ tool: value })}
        />
      </div>
      <Boundary key={tool} what="the picture">
        {decoded && (
          <View
            subject={{
              key,
              picture: decoded.picture,
              colour: colourModeFor(decoded.picture, colour),
            }}
          />
        )}
        {!decoded &&
          (loading.error ? (
            <TaskBar task={loading} label="Reading" />
          ) : (
            <Loading what="the picture" />
          ))}
      </Boundary>
    </div>
  );
}
