// Once a prototype is frozen, assigning to a property that is inherited from it throws.
const classes = [
  Object,
  Function,
  Array,
  Error,
  TypeError,
  RangeError,
  Map,
  Set,
  Promise,
  String,
  Number,
  Date,
  RegExp,
];
for (const Class of classes) [Class, Class.prototype].forEach(Object.freeze);

for (const sample of [(function* () {})(), (async function* () {})(), [].values(), new Set().values()]) {
  for (let link = sample; (link = Object.getPrototypeOf(link));) Object.freeze(link);
}
