schemas: [../quickstart/order.xsd]
output: generated
language: ./graphql.js
packageName: shop
templates:
  shop.graphql: query.liquid
plugins:
  - module: ./house-style.js
    config: { owner: Example Ltd, suffix: Dto }
