export const sampleMessages = {
  'sample-impossible/no-elements': 'The schema declares no global element, so no document can be valid.',
  'sample-impossible/abstract-root':
    "The element '{element}' is abstract, so it cannot be a root. Choose one that substitutes for it: {substitutes}.",
  'sample-impossible/abstract-element':
    "The element '{element}' is abstract, and no other may substitute for it. Load a schema that declares a substitute.",
  'sample-impossible/abstract-type':
    "The type of the element '{element}' is abstract, and no concrete type may stand in for it. Load a schema that derives one.",
  'sample-impossible/choice': "The element '{element}' requires a choice that has no alternatives.",
  'sample-impossible/wildcard': "The element '{element}' requires a wildcard that allows no namespace.",
  'sample-impossible/recursion':
    "The element '{element}' must contain an element of its own type, without end. Make a step of the recursion optional.",
  'sample-impossible/error': "The element '{element}' has the type xs:error, so it is never valid.",
  'sample-no-value':
    "No value was found for the element '{element}'. The facets of its type may contradict each other.",
  'sample-no-value/attribute':
    "No value was found for the required attribute '{attribute}' of the element '{element}'. The facets of its type may contradict each other.",
  'sample-no-value/assertion':
    "No value was found for the element '{element}' that meets the assertion '{test}'.",
  'sample-no-value/attribute-assertion':
    "No value was found for the required attribute '{attribute}' of the element '{element}' that meets the assertion '{test}'.",
  'sample-not-found/assertion':
    "No sample of the element '{element}' was found that meets the assertion '{test}'.",
  'sample-not-found':
    "No valid sample of the element '{element}' was found. The last try had this fault: {reason}",
  'limit-sample-size':
    "The smallest valid '{element}' has {count} elements, and a sample may have at most {limit}.",
} as const;
