# Coordinates in reports and annotations.
version: 1
rules:
  - id: graphic-points
    summary: &graphic_points A graphic does not have the number of points that its type needs
    message: GraphicData has {numbers} numbers, which do not make the points of this GraphicType
    section: PS3.3 C.18.6.1.2
    keyword: GraphicData
    tables: spatial_coordinates
    let:
      numbers: count(item.GraphicData)
    when: has_value(item.GraphicData)
    require: >-
      (item.GraphicType != "POINT" or numbers == 2) and (item.GraphicType != "CIRCLE" or numbers ==
      4) and (item.GraphicType != "ELLIPSE" or numbers == 8) and numbers % 2 == 0

  - id: graphic-points
    summary: *graphic_points
    message: GraphicData has {numbers} numbers, which do not make the points of this GraphicType
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    let:
      numbers: count(item.GraphicData)
    when: has_value(item.GraphicData)
    require: >-
      (item.GraphicType != "POINT" or numbers == 3) and (item.GraphicType != "ELLIPSE" or numbers ==
      12) and (item.GraphicType != "ELLIPSOID" or numbers == 18) and numbers % 3 == 0

  - id: graphic-points
    summary: *graphic_points
    message: GraphicData has {numbers} numbers, which do not make the points of this GraphicType
    section: PS3.3 C.10.5.1.2
    keyword: GraphicData
    tables: graphic_annotation
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    let:
      numbers: count(item.GraphicData)
    when: has_value(item.GraphicData)
    require: >-
      (item.GraphicType != "POINT" or numbers == 2) and (item.GraphicType != "CIRCLE" or numbers ==
      4) and (item.GraphicType != "ELLIPSE" or numbers == 8) and numbers % 2 == 0
