# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Geometry
table: C.8-122
section: C.8.15.3.6
attributes:
  - keyword: CTGeometrySequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: DistanceSourceToDataCollectionCenter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
