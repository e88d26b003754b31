# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Acquisition Dose
table: C.8.31.5-1
section: C.8.31.5
attributes:
  - keyword: XRayAcquisitionDoseSequence
    type: 1
    items: 1
    attributes:
      - keyword: ExposureTimeInms
        type: 1
      - keyword: ExposureInmAs
        type: 1
      - keyword: RelativeXRayExposure
        type: 3
      - keyword: HalfValueLayer
        type: 3
      - keyword: OrganDose
        type: 1
      - keyword: EntranceDoseInmGy
        type: 1
      - keyword: EntranceDoseDerivation
        type: 3
        enumerated:
          - IAK
          - ESAK
          - ESDBS
          - ESDNOBS
