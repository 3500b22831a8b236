import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectMistake, jsonOf, scratchFiles } from '../testing/commandLine';
import run from './thread';

const file = scratchFiles();
const CAT = 'public/pictures/chelsea.png';

describe('--threads', () => {
  it('changes no figure and no pixel of a picture', () => {
    const [one, three] = ['1', '3'].map((threads) => {
      const out = file(`${threads}.png`);
      const options = ['--quality', '40', '--colour', '420', '--out', out];
      const figures = jsonOf('image', 'bindct', CAT, '--threads', threads, ...options);
      return { figures, png: readFileSync(out) };
    });
    expect(three.figures).toEqual(one.figures);
    expect(three.png.equals(one.png)).toBe(true);
  });

  it('keeps the rows of a sweep and their order, failures among them', () => {
    const [one, three] = ['1', '3'].map((threads) =>
      jsonOf(
        'sweep',
        'scalable-pr',
        '--vary',
        'zone=4,0,1,2',
        '--picture',
        CAT,
        '--threads',
        threads,
      ),
    );
    expect(one.map(({ error }) => error !== null)).toEqual([false, true, false, false]);
    expect(three).toEqual(one);
  });

  it("hands back a person's mistake as one", async () => {
    const picture = { width: 8, height: 8, channels: [new Uint8Array(64)] };
    const encoder = { design: 'loeffler', parameters: { constantBits: 99 } };
    expect(await run(['tile', picture, { encoder }])).toEqual({
      mistake: expect.stringMatching(/constantBits/),
    });
  });

  it('is a whole number', () => {
    expectMistake(['sweep', 'loeffler', '--threads', '0'], /--threads cannot be "0"/);
  });
});
