import { memo, useDeferredValue, useMemo, type ReactNode } from 'react';
import { Segmented } from '../../components/Choice';
import { Problem, TaskBar } from '../../components/Feedback';
import { Pending } from '../../components/Instalment';
import { Group } from '../../picture/controls/Group';
import { explore, useConfiguration, useExploration } from '../../state/store';
import { useDesigns } from '../catalogue';
import { MetricSelect, PictureGroup } from '../controls';
import { MAX_SWEPT, type Subject } from '../fields';
import { Page } from '../Page';
import { AxisControls } from '../plot/AxisControls';
import { MetricPlot } from '../plot/MetricPlot';
import { PointTable } from '../PointTable';
import { SubjectList } from '../SubjectList';
import { usePointExports } from '../usePointExports';
import { usePoints } from '../usePoints';
import { Curves, type SweepDrawingProps } from './Curves';
import { HeatMap } from './HeatMap';
import { openingVariation, planSweep } from './plan';
import { VariationControls } from './VariationControls';

const STYLES = [
  { value: 'curves', label: 'Curves' },
  { value: 'map', label: 'Heat map' },
  { value: 'plot', label: 'Trade-off' },
] as const;

export function SweepPage(): ReactNode {
  const catalogue = useDesigns();
  const own = useConfiguration();
  const swept = useExploration((state) => state.swept);
  const given = useExploration((state) => state.variations);
  const style = useExploration((state) => state.sweepStyle);
  const metric = useExploration((state) => state.sweepMetric);
  const subjects = useMemo(
    (): readonly Subject[] => (swept.length > 0 ? swept : [own as Subject]),
    [swept, own],
  );
  const variations = useMemo(
    () => (given.length > 0 ? given : [openingVariation(catalogue.get(subjects[0].design))]),
    [given, catalogue, subjects],
  );
  const plan = useMemo(
    () => planSweep(catalogue, subjects, variations),
    [catalogue, subjects, variations],
  );
  const { points, task } = usePoints(plan.candidates);
  usePointExports(
    points,
    variations.map(({ name }) => name),
  );

  // Thousands of points take long to draw, which a deferred render does in several tasks.
  const wanted = useMemo(() => ({ style, plan, points, metric }), [style, plan, points, metric]);
  const drawn = useDeferredValue(wanted);

  const changeSubjects = (next: readonly Subject[]): void => {
    const has = (name: string): boolean =>
      next.some(({ design }) => Object.hasOwn(catalogue.get(design).parameters, name));
    explore({
      swept: next,
      variations: variations.filter(({ name }) => has(name)),
      plotZoom: null,
    });
  };
  const controls = (
    <>
      <SubjectList subjects={subjects} least={1} most={MAX_SWEPT} onChange={changeSubjects} />
      <VariationControls
        {...{ subjects, variations }}
        onChange={(next) => explore({ swept: subjects, variations: next, plotZoom: null })}
      />
      <Group title="Show">
        <Segmented
          label="Show"
          options={STYLES}
          value={style}
          onChange={(sweepStyle) => explore({ sweepStyle, plotZoom: null })}
        />
        {style !== 'plot' && (
          <MetricSelect
            label="Metric"
            value={metric}
            onChange={(sweepMetric) => explore({ sweepMetric, plotZoom: null })}
          />
        )}
      </Group>
      {style === 'plot' && <AxisControls />}
      <PictureGroup />
    </>
  );
  return (
    <Page fills controls={controls}>
      <TaskBar task={task} label={`Measuring: ${points.length} of ${plan.candidates.length}`} />
      {drawn.plan.problem ? <Problem>{drawn.plan.problem}</Problem> : <Results {...drawn} />}
      {drawn !== wanted && <Pending />}
    </Page>
  );
}

interface ResultsProps extends SweepDrawingProps {
  readonly style: (typeof STYLES)[number]['value'];
}

const Results = memo(function Results({ style, ...drawing }: ResultsProps): ReactNode {
  if (style === 'plot') return <MetricPlot points={drawing.points} />;
  const Drawing = style === 'map' ? HeatMap : Curves;
  return (
    <>
      <Drawing {...drawing} />
      <PointTable points={drawing.points} />
    </>
  );
});
