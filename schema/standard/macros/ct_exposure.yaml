# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Exposure
table: C.8-124
section: C.8.15.3.8
attributes:
  - keyword: CTExposureSequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    attributes:
      - keyword: ReferencedXRaySourceIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
      - keyword: ExposureTimeInms
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or (ImageType[1] == "ORIGINAL" and MultienergyCTAcquisition == "YES")
        otherwise: allowed
        sentence: eaceb66ad50f
      - keyword: XRayTubeCurrentInmA
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: ExposureInmAs
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: ExposureModulationType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        defined:
          - NONE
      - keyword: CTDIvol
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
      - keyword: CTDIPhantomTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: WaterEquivalentDiameter
        type: 3
      - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
        type: 1C
        required_if: present(WaterEquivalentDiameter)
        sentence: 3d79e0b979b8
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ImageAndFluoroscopyAreaDoseProduct
        type: 3
