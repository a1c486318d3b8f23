export function digits(emit: (digit: number) => void): void {
  for (let n = 0; ; n = (n + 1) % 10) emit(n);
}
