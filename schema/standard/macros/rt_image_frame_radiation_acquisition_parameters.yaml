# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image Frame Radiation Acquisition Parameters
table: C.36.2.4.10-1
section: C.36.2.4.10
attributes:
  - keyword: RTImageFrameRadiationAcquisitionSequence
    type: 1
    items: 1
    paragraph: para_b8bdfc67-3b2a-4239-bc9d-3d9a44d96577
    attributes:
      - keyword: RTImageFramekVRadiationAcquisitionSequence
        type: 1C
        required_if: absent(RTImageFrameMVRadiationAcquisitionSequence)
        sentence: 90519229b408
        items: 1
        paragraph: para_9cdcc9be-c13c-4ec2-9305-ac414c7c763e
        attributes:
          - include: kv_radiation_image_acquisition_parameters
            paragraph: para_696cef08-9eef-471f-9c08-8a96af607b33
      - keyword: RTImageFrameMVRadiationAcquisitionSequence
        type: 1C
        required_if: absent(RTImageFramekVRadiationAcquisitionSequence)
        sentence: 02bec2486db1
        items: 1
        paragraph: para_96bd5f6e-4030-42be-adf2-eb50d4054882
        attributes:
          - include: mv_radiation_image_acquisition_parameters
            paragraph: para_392150b0-bf24-4dbc-94a1-a0670abe96bd
