# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame Radiation Acquisition Parameters
table: C.36.2.4.10-1
section: C.36.2.4.10
attributes:
  - keyword: RTImageFrameRadiationAcquisitionSequence
    type: 1
    items: 1
    attributes:
      - keyword: RTImageFramekVRadiationAcquisitionSequence
        type: 1C
        required_if: absent(RTImageFrameMVRadiationAcquisitionSequence)
        sentence: 90519229b408
        items: 1
        attributes:
          - include: kv_radiation_image_acquisition_parameters
      - keyword: RTImageFrameMVRadiationAcquisitionSequence
        type: 1C
        required_if: absent(RTImageFramekVRadiationAcquisitionSequence)
        sentence: 02bec2486db1
        items: 1
        attributes:
          - include: mv_radiation_image_acquisition_parameters
