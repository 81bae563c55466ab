import { createRequire } from "node:module";

/** Reads the first `size` of `values`, and writes as many. */
type Transform = (values: Float64Array, results: Float64Array) => void;

/** Up to this size, multiplying by the matrix is quicker than two Fourier transforms. */
const LARGEST_DIRECT = 48;

/** The orthonormal DCT-II of `size` values, or its inverse. */
export function cosineTransformOf(size: number, isInverse: boolean): Transform {
  return (size <= LARGEST_DIRECT ? byMatrix : byConvolution)(size, isInverse);
}

const scaleOf = (frequency: number, size: number) => Math.sqrt((frequency === 0 ? 1 : 2) / size);

/** The angle of `steps` quarter turns over `size`. Whole turns go first, which keeps its digits. */
const angleOf = (steps: number, size: number) => (Math.PI * (steps % (4 * size))) / (2 * size);

function byMatrix(size: number, isInverse: boolean): Transform {
  const weight = (frequency: number, place: number) =>
    scaleOf(frequency, size) * Math.cos(angleOf((2 * place + 1) * frequency, size));
  const rows = Array.from({ length: size }, (_, i) =>
    Float64Array.from({ length: size }, (_, j) => (isInverse ? weight(j, i) : weight(i, j))),
  );
  return (values, results) => {
    for (let to = 0; to < size; to++) {
      const row = rows[to]!;
      let sum = 0;
      for (let at = 0; at < size; at++) sum += row[at]! * values[at]!;
      results[to] = sum;
    }
  };
}

/**
 * Bluestein's method, which serves any size. As (2j + 1)k = j² + (k² + k) - (k - j)², the sum over
 * places j for the frequency k is a convolution with a chirp, between two twists.
 */
function byConvolution(size: number, isInverse: boolean): Transform {
  const FFT: typeof import("fft.js") = createRequire(import.meta.url)("fft.js");
  const length = 2 ** Math.ceil(Math.log2(2 * size));
  const fft = new FFT(length);
  // Complex numbers lie in pairs, the real part first.
  const complex = (count: number, polar: (at: number) => readonly [number, number]) => {
    const numbers = new Float64Array(2 * length);
    for (let at = 0; at < count; at++) {
      const [radius, steps] = polar(at);
      numbers[2 * at] = radius * Math.cos(angleOf(steps, size));
      numbers[2 * at + 1] = radius * Math.sin(angleOf(steps, size));
    }
    return numbers;
  };
  const ofPlaces = complex(size, (j) => [1, j * j]);
  const ofFrequencies = complex(size, (k) => [scaleOf(k, size), k * k + k]);
  const [before, after] = isInverse ? [ofFrequencies, ofPlaces] : [ofPlaces, ofFrequencies];
  const chirp = new Float64Array(2 * length);
  fft.transform(
    chirp,
    complex(length, (at) => [1, -(Math.min(at, length - at) ** 2)]),
  );
  const [signal, spectrum] = [new Float64Array(2 * length), new Float64Array(2 * length)];
  return (values, results) => {
    signal.fill(0);
    for (let at = 0; at < 2 * size; at++) signal[at] = before[at]! * values[at >> 1]!;
    fft.transform(spectrum, signal);
    for (let at = 0; at < 2 * length; at += 2) {
      const [real, imaginary] = [spectrum[at]!, spectrum[at + 1]!];
      spectrum[at] = real * chirp[at]! - imaginary * chirp[at + 1]!;
      spectrum[at + 1] = real * chirp[at + 1]! + imaginary * chirp[at]!;
    }
    fft.inverseTransform(signal, spectrum);
    for (let at = 0; at < size; at++)
      results[at] = signal[2 * at]! * after[2 * at]! - signal[2 * at + 1]! * after[2 * at + 1]!;
  };
}
