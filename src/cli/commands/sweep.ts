import type { Command } from 'commander';
import { parseParameter } from '../../designs/parameters';
import { loadDesign } from '../../designs/registry';
import { csvRows, presetsOf, rowOf, type Point } from '../../experiments/tradeoffs/point';
import { expandSweep, type SweepStart, type Variation } from '../../experiments/tradeoffs/sweep';
import { toCsv } from '../../export/csv';
import { InputError } from '../../netlist/errors';
import { defaultPicture } from '../defaultPicture';
import { readPictureFile } from '../files';
import { configurationFrom, designCommand, repeatable, type DesignOptions } from '../options';
import { endProgress, progressReporter, report, table } from '../output';
import { measureOnThreads, threadsOption, type ThreadOptions } from '../threads';

interface SweepOptions extends DesignOptions, ThreadOptions {
  readonly vary?: readonly string[];
  readonly presets?: boolean;
  readonly picture?: string;
  readonly whole?: boolean;
  readonly csv?: boolean;
}

function variationOf(text: string): Variation {
  const [name, ...values] = text.split('=');
  return { name: name.trim(), values: values.join('=') };
}

async function startsOf(id: string, options: SweepOptions): Promise<SweepStart[]> {
  const design = await loadDesign(id);
  const presets = options.presets
    ? presetsOf(design).map(({ preset }) => preset)
    : [options.preset];
  return Promise.all(
    presets.map(async (preset) => {
      const configuration = await configurationFrom(id, { ...options, preset });
      // One by one only: values that are illegal together may be legal once one of them varies.
      const parameters = Object.entries(configuration.parameters ?? {}).map(
        ([name, value = '']) => [name, parseParameter(design.parameters, name, value)],
      );
      const candidate = { ...configuration, parameters: Object.fromEntries(parameters) };
      return { design, candidate: { ...candidate, preset: preset ?? design.presets[0].name } };
    }),
  );
}

function readable(points: readonly Point[], varied: readonly string[]): string {
  const headings = ['area GE', 'period ns', 'clocks', 'Mpixel/s', 'pJ/pixel', 'PSNR dB', 'SSIM'];
  return table([
    ['id', 'preset', ...varied, ...headings],
    ...points.map(({ candidate, measured, error }) => [
      candidate.design,
      candidate.preset,
      ...varied.map((name) => candidate.parameters?.[name]),
      ...(measured
        ? [
            Math.round(measured.areaGe),
            measured.delayNs,
            measured.cyclesPerBlock,
            measured.megapixelsPerSecond,
            measured.energyPjPerPixel,
            measured.psnr ?? 'lossless',
            measured.ssim,
          ]
        : [...headings.map(() => null), `failed: ${error}`]),
    ]),
  ]);
}

export function sweepCommand(): Command {
  return designCommand('sweep', 'measure many configurations, a row for each')
    .argument('<id...>', 'designs')
    .option('--vary <NAME=A..B>', 'also A..B:STEP, a,b,c or NAME alone (repeatable)', repeatable)
    .option('--presets', 'start from every preset')
    .option('--picture <file>', 'measure on this picture, not the camera')
    .option('--whole', 'take PSNR and SSIM on the whole picture, not a sample')
    .option('--csv', 'print CSV')
    .addOption(threadsOption())
    .action(async (ids: string[], options: SweepOptions) => {
      if (options.csv && options.json) {
        throw new InputError('--csv and --json exclude each other; give one of them.');
      }
      if (options.presets && options.preset !== undefined) {
        throw new InputError('--preset and --presets exclude each other; give one of them.');
      }
      const variations = (options.vary ?? []).map(variationOf);
      const starts = await Promise.all(ids.map((id) => startsOf(id, options)));
      const candidates = expandSweep(starts.flat(), variations);
      const picture =
        options.picture === undefined
          ? await defaultPicture()
          : (await readPictureFile(options.picture)).picture;

      const progress = progressReporter('Measuring');
      const points = await measureOnThreads(picture, candidates, options, progress);
      const varied = variations.map(({ name }) => name);
      if (!options.csv) return report(options, points.map(rowOf), () => readable(points, varied));
      endProgress();
      process.stdout.write(toCsv(csvRows(points, varied)));
    });
}
