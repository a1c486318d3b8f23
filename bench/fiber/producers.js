export function digits(emit) {
  for (let n = 0; ; n = (n + 1) % 10) emit(n);
}
