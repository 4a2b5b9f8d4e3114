/** The server's messages lack a capital and a full stop. One that starts with a file's name keeps that as it is. */
export function sentence(message: unknown): string {
  const text = message instanceof Error ? message.message : String(message);
  return text.replace(/^[a-z]+(?=[ ,:])/, (word) => word[0].toUpperCase() + word.slice(1)).replace(/([^.?!])$/, "$1.");
}
