import { type Ramp, type Sharp, shareRemoved } from "./blur";
import {
  type End,
  fade,
  LAST_RADIAN,
  levelWave,
  NEGLIGIBLE,
  RUN,
  SPACING,
  type Wave,
} from "./ends";
import type { Neighbourhood } from "./sharpened";

const MOST_RUNS = 400;
/** The blur removes nothing below the first of these frequencies, and all above the second. */
const [LOWEST, HIGHEST] = [0.03, 12];

/** The transform of the cusps near an amount, measured from it, at the frequencies that a blur cuts. */
export class HighFrequencies implements Sharp {
  private missed = 0;
  private readonly firstRun: number;
  private readonly waves: Wave[] = [];

  constructor(
    private readonly where: Neighbourhood,
    private readonly ends: readonly End[],
  ) {
    this.firstRun = Math.floor(Math.log(LOWEST / where.width) / SPACING / RUN);
  }

  private frequency(run: number, at: number): number {
    return Math.exp(((this.firstRun + run) * RUN + at) * SPACING);
  }

  /** How far its share of S may be out. */
  get doubt(): number {
    return this.waves.reduce((sum, { re, im }, run) => {
      let size = 0;
      for (const { share, angle } of this.ends.map((end) =>
        end.doubtAt(this.frequency(run, RUN)),
      )) {
        size += re.reduce(
          (all, real, at) => all + share * Math.abs(im[at]) + angle * Math.abs(real),
          0,
        );
      }
      return sum + (size * SPACING) / Math.PI;
    }, this.missed);
  }

  /** Adds a cusp at this distance, and returns how many runs that took. */
  add(distance: number, waveAt: (run: number) => Wave): number {
    for (let run = 0; ; run++) {
      const wave = waveAt(this.firstRun + run);
      const { re, im } = wave;
      const sum = (this.waves[run] ??= levelWave(0));
      let largest = 0;
      for (let at = 0; at < RUN; at++) {
        const frequency = this.frequency(run, at);
        if (frequency * this.where.width < LOWEST) continue;
        const radians = distance && frequency * distance;
        if (Math.abs(radians) > LAST_RADIAN) return run + 1;
        const [share, size] = [fade(Math.abs(radians)), Math.hypot(re[at], im[at])];
        sum.re[at] += share * (re[at] * Math.cos(radians) - im[at] * Math.sin(radians));
        sum.im[at] += share * (re[at] * Math.sin(radians) + im[at] * Math.cos(radians));
        if (at > 1 && isTurning(wave, at))
          this.missed += size * shareRemoved(frequency * this.where.width);
        largest = Math.max(largest, size);
      }
      if (largest < NEGLIGIBLE && run > 0) return run + 1;
      if (run < MOST_RUNS) continue;
      this.missed += largest * MOST_RUNS;
      return run + 1;
    }
  }

  lostBy({ power, width, offset }: Ramp): number {
    let sum = 0;
    for (const [run, { re, im }] of this.waves.entries()) {
      for (let at = 0; at < RUN; at++) {
        const frequency = this.frequency(run, at);
        // Away from the amount itself, only what two blurs differ by is asked for.
        if (offset !== 0 && frequency * this.where.width > HIGHEST)
          return (sum * SPACING) / Math.PI;
        const angle = (offset && frequency * offset) + ((power + 1) * Math.PI) / 2;
        const wave = re[at] * Math.cos(angle) + im[at] * Math.sin(angle);
        sum += (shareRemoved(frequency * width) * wave) / frequency ** power;
      }
    }
    return (sum * SPACING) / Math.PI;
  }
}

/** A factor that itself turns quickly is that of a peak, which may be far from its place. */
function isTurning({ re, im }: Wave, at: number): boolean {
  const bend = Math.hypot(
    re[at] - 2 * re[at - 1] + re[at - 2],
    im[at] - 2 * im[at - 1] + im[at - 2],
  );
  return bend > Math.hypot(re[at], im[at]) + Math.hypot(re[at - 2], im[at - 2]);
}
