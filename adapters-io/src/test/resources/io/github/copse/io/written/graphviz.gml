graph [
  version 2
  directed 0
  node [
    id 0
    name "ash"
    graphics [
      type "box"
    ]
  ]
  node [
    id 1
    name "birch"
    graphics [
      type "box"
    ]
  ]
  node [
    id 2
    name "cedar"
    graphics [
      type "box"
    ]
  ]
  node [
    id 3
    name "elm"
    graphics [
      type "box"
    ]
  ]
  node [
    id 4
    name "fir"
    graphics [
      type "box"
    ]
  ]
  node [
    id 5
    name "oak"
    graphics [
      type "box"
    ]
  ]
  edge [
    id 1
    source 0
    target 1
    weight 7
  ]
  edge [
    id 2
    source 0
    target 2
    weight 3
  ]
  edge [
    id 3
    source 1
    target 2
    weight 2
  ]
  edge [
    id 4
    source 1
    target 3
    weight 3
  ]
  edge [
    id 5
    source 2
    target 4
    weight 8
  ]
  edge [
    id 6
    source 3
    target 4
    weight 3
  ]
  edge [
    id 7
    source 3
    target 5
    weight 3
  ]
  edge [
    id 8
    source 4
    target 5
    weight 1
  ]
]
