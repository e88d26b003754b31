# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Detector
table: C.8-11
section: C.8.4.11
attributes:
  - keyword: DetectorInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfDetectors
        sentence: 52a65516705e
    attributes:
      - keyword: CollimatorGridName
        type: 3
      - keyword: CollimatorType
        type: 2
        defined:
          - PARA
          - PINH
          - FANB
          - CONE
          - SLNT
          - ASTG
          - DIVG
          - NONE
          - UNKN
      - keyword: FieldOfViewShape
        type: 3
        defined:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
      - keyword: FieldOfViewDimensions
        type: 3
      - keyword: FocalDistance
        type: 2
      - keyword: XFocusCenter
        type: 3
      - keyword: YFocusCenter
        type: 3
      - keyword: ZoomCenter
        type: 3
      - keyword: ZoomFactor
        type: 3
      - keyword: CenterOfRotationOffset
        type: 3
      - keyword: GantryDetectorTilt
        type: 3
      - keyword: DistanceSourceToDetector
        type: 2C
        required_if: ImageType[4] == "TRANSMISSION" and ImageType[3] not in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
        sentence: f4fd5d05623e
      - keyword: StartAngle
        type: 3
      - keyword: RadialPosition
        type: 3
      - keyword: ImageOrientationPatient
        type: 2
      - keyword: ImagePositionPatient
        type: 2
      - keyword: ViewCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
          - keyword: ViewModifierCodeSequence
            type: 2C
            required_if: fact(view_needs_modifier)
            sentence: 80878c09abca
            items: 0-1
            attributes:
              - include: code_sequence
