export const generateGoMessages = {
  'generate-go-default':
    "Go has no empty number or Boolean, so an empty element such as '{element}' is read as its default value. Only a RootElement writes it back empty.",
  'generate-go-type':
    "In Go, an element of a simple type, such as '{element}', keeps its xsi:type only within a RootElement, and is refused if that type adds attributes.",
  'generate-go-pattern':
    "In Go, qualified names are resolved and lose their prefixes, so the pattern of a type such as '{type}' is not checked.",
  'generate-go-json':
    "In Go, a type with derived types, such as '{type}', is an interface. encoding/json can write it, but cannot read it back.",
} as const;
