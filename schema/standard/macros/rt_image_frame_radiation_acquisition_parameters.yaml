# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame Radiation Acquisition Parameters
table: C.36.2.4.10-1
section: C.36.2.4.10
attributes:
  - keyword: RTImageFrameRadiationAcquisitionSequence
    type: 1
    attributes:
      - keyword: RTImageFramekVRadiationAcquisitionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9290b955a7e1
        attributes:
          - include: kv_radiation_image_acquisition_parameters
      - keyword: RTImageFrameMVRadiationAcquisitionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9f67682e34ec
        attributes:
          - include: mv_radiation_image_acquisition_parameters
