# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ROI Contour
table: C.8-42
section: C.8.8.6
attributes:
  - keyword: ROIContourSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedROINumber
        type: 1
      - keyword: ROIDisplayColor
        type: 3
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
      - keyword: RecommendedDisplayCIELabValue
        type: 3
      - keyword: SourcePixelPlanesCharacteristicsSequence
        type: 3
        items: 1
        attributes:
          - keyword: PixelSpacing
            type: 1
          - keyword: SpacingBetweenSlices
            type: 1
          - keyword: ImageOrientationPatient
            type: 1
          - keyword: ImagePositionPatient
            type: 1
          - keyword: NumberOfFrames
            type: 1
          - keyword: Rows
            type: 1
          - keyword: Columns
            type: 1
      - keyword: SourceSeriesSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
      - keyword: ContourSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ContourNumber
            type: 3
          - keyword: ContourImageSequence
            type: 3
            items: 1-n
            attributes:
              - include: image_sop_instance_reference
          - keyword: ContourGeometricType
            type: 1
            enumerated:
              - POINT
              - OPEN_PLANAR
              - OPEN_NONPLANAR
              - CLOSED_PLANAR
              - CLOSEDPLANAR_XOR
          - keyword: NumberOfContourPoints
            type: 1
          - keyword: ContourData
            type: 1
