import { Option, type Command } from 'commander';
import type { Configuration } from '../../designs/instance';
import { encodeJpeg } from '../../experiments/jpeg';
import { EXACT, type PictureResult } from '../../experiments/picture';
import { readStepTable } from '../../image/quantiserTable';
import { checkBlockFileSize } from '../../image/blockFile';
import { COLOUR_MODES, COLOUR_TITLES, type ColourMode } from '../../image/colour';
import { NO_QUANTISER, QP_RANGE, QUALITY_RANGE, type Quantiser } from '../../image/quantiser';
import { parseZone, zoneLimit, type Zone } from '../../image/zone';
import { openCodec } from '../../experiments/pictureCodec';
import { InputError } from '../../netlist/errors';
import { parseFile, readPictureFile, writeOutput } from '../files';
import {
  assignments,
  configurationFrom,
  designCommand,
  editsFrom,
  repeatable,
  settingsFrom,
  wholeNumber,
  type DesignOptions,
} from '../options';
import { note, progressReporter, report, table } from '../output';
import { codeOnThreads, threadsOption, type ThreadOptions } from '../threads';

interface ImageOptions extends DesignOptions, ThreadOptions {
  readonly grey?: boolean;
  readonly colour?: ColourMode;
  readonly zone?: Zone;
  readonly quality?: number;
  readonly qp?: number;
  readonly table?: string;
  readonly decoder?: string;
  readonly decoderSet?: readonly string[];
  readonly out?: string;
  readonly jpeg?: string;
}

async function encoderFrom(id: string, options: ImageOptions): Promise<Configuration> {
  if (id !== EXACT) return configurationFrom(id, options);
  if (options.preset !== undefined && options.preset !== 'default') {
    throw new InputError('exact has no presets; leave out --preset.');
  }
  return { design: EXACT, parameters: settingsFrom(options), edits: editsFrom(options) };
}

function decoderFrom({ decoder, decoderSet }: ImageOptions): Configuration | undefined {
  const parameters = Object.fromEntries(assignments('--decoder-set NAME=VALUE', decoderSet));
  if (decoder !== undefined && decoder !== EXACT && decoder !== 'ideal')
    return { design: decoder, parameters };
  if (decoderSet) throw new InputError('--decoder-set needs a hardware decoder; add --decoder ID.');
  return undefined;
}

async function quantiserFrom({ quality, qp, table: file }: ImageOptions): Promise<Quantiser> {
  if (quality !== undefined) return { kind: 'jpeg', quality };
  if (qp !== undefined) return { kind: 'mpeg', qp };
  return file === undefined ? NO_QUANTISER : parseFile(file, checkBlockFileSize, readStepTable);
}

/** Without a quantiser no conversion is made, so that all the error is the transform's. */
function colourFrom({ grey, colour, jpeg }: ImageOptions, quantiser: Quantiser): ColourMode {
  const lossy = quantiser.kind !== 'none' || jpeg !== undefined;
  return grey ? 'grey' : (colour ?? (lossy ? '444' : 'rgb'));
}

function checkZoneFits(zone: Zone | undefined, size: number): void {
  if (!zone || !('n' in zone) || zone.n <= zoneLimit(zone.shape, size)) return;
  throw new InputError(
    `--zone ${zone.n} is more than a ${size}x${size} block has; use 1 to ${zoneLimit(zone.shape, size)}.`,
  );
}

function readable(result: PictureResult): string {
  const { picture, plan, split } = result;
  const measuredOn = plan.colour === 'grey' ? 'grey' : 'R, G and B';
  const figures = table([
    ['PSNR', result.psnr === Infinity ? 'lossless' : result.psnr, `dB, on ${measuredOn}`],
    ['SSIM', result.ssim, 'on luma'],
    ['largest error', result.largestError, 'levels'],
    ['rate', result.bitsPerPixel, 'bits per pixel'],
    ['time', result.cycles, 'clocks'],
    ...Object.entries(split).map(([stage, error]) => [`${stage} error`, error, 'mean square']),
  ]);
  const zone = {
    nothing: '',
    hardware: ', zone in hardware',
    mask: ', zone masked afterwards',
    both: ', zone partly in hardware',
  };
  return `${picture.width}x${picture.height}, ${COLOUR_TITLES[plan.colour]}${zone[plan.zonedBy]}\n${figures}`;
}

export function imageCommand(): Command {
  return designCommand('image', "put a picture through a design's netlist and measure the result")
    .argument('<id>', `a design, or ${EXACT} for the floating-point DCT`)
    .argument('<file>', 'PNG, JPEG, WebP, TIFF, BMP, GIF, PGM or PPM; - is standard input')
    .addOption(new Option('--grey', 'code the luma alone').conflicts('colour'))
    .addOption(
      new Option('--colour <mode>', 'default: 444 with a quantiser or --jpeg, else rgb').choices(
        COLOUR_MODES,
      ),
    )
    .option(
      '--zone <zone>',
      'keep the NxN corner; or triangle:N, zigzag:N, edges, mask:SIDE:HEX',
      parseZone,
    )
    .addOption(
      new Option('--quality <q>', 'quantise with the JPEG tables, scaled as libjpeg does')
        .argParser(wholeNumber('--quality', QUALITY_RANGE))
        .conflicts(['qp', 'table']),
    )
    .addOption(
      new Option('--qp <n>', 'quantise as MPEG-2 does, in steps of 2n')
        .argParser(wholeNumber('--qp', QP_RANGE))
        .conflicts('table'),
    )
    .option('--table <file>', 'quantise with a square table of steps')
    .option('--decoder <id>', "decode with a design's inverse, not the ideal one")
    .option('--decoder-set <NAME=VALUE>', 'set a parameter of the decoder (repeatable)', repeatable)
    .option('--out <file>', 'write the decoded picture as PNG')
    .option('--jpeg <file>', "write the design's own bit stream as a .jpg")
    .addOption(threadsOption())
    .action(async (id: string, file: string, options: ImageOptions) => {
      const quantiser = await quantiserFrom(options);
      const coding = {
        encoder: await encoderFrom(id, options),
        decoder: decoderFrom(options),
        zone: options.zone,
        quantiser,
        colour: colourFrom(options, quantiser),
      };
      const { picture, notes } = await readPictureFile(file);
      const codec = await openCodec(coding);
      checkZoneFits(coding.zone, codec.transform.size);
      if (options.jpeg !== undefined) {
        await writeOutput(options.jpeg, encodeJpeg(picture, codec, progressReporter(options.jpeg)));
      }
      const result = await codeOnThreads(picture, coding, options, progressReporter(file));
      if (options.out !== undefined) {
        const { encodePng } = await import('../../image/encodePng');
        await writeOutput(options.out, encodePng(result.picture));
      }
      notes.forEach((text) => note(text));
      const {
        psnr,
        ssim,
        bitsPerPixel,
        cycles,
        decoderCycles,
        lumaPsnr,
        largestError,
        blocks,
        split,
        plan,
      } = result;
      const figures = {
        width: picture.width,
        height: picture.height,
        psnr,
        ssim,
        bitsPerPixel,
        cycles,
      };
      const more = {
        decoderCycles,
        lumaPsnr,
        largestError,
        blocks,
        split,
        colour: plan.colour,
        zonedBy: plan.zonedBy,
        notes,
      };
      report(options, { ...figures, ...more }, () => readable(result));
    });
}
