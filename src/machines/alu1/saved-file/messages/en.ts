export const en = {
  newer: "the task in this line was saved by a newer version of the trainer; update yours, or give the task yourself",
  damaged: "the task that is packed in this line is damaged; give the task's own file",
  notCarried: (name: string) => `the task is the file \`${name}\`, which this source does not carry; give that file`,
};
