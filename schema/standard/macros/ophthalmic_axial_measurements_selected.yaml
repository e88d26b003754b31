# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements Selected
table: C.8.25.14-5
section: C.8.25.14.4
attributes:
  - keyword: UltrasoundSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
    sentence: ab8f28a4cedb
    items: 1
    paragraph: para_0094ea91-f9b0-43d5-b92d-9c0fddf36303
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
        paragraph: para_3ceb8bc8-38c8-4e83-af0d-c607ffc3dc2f
      - keyword: OphthalmicAxialLength
        type: 1
        paragraph: para_defdb1f1-b45f-44ce-a94b-2093ea79a7fb
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        items: 1
        paragraph: para_9948c4f4-380d-4d6a-9a42-36c5e795b220
        attributes:
          - include: code_sequence
            paragraph: para_f678233e-38f3-4165-8e91-521ba6c4c13e
      - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
        type: 1
        items: 1
        paragraph: para_2504a358-7881-4cce-8054-0c7724647cc4
        attributes:
          - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
            paragraph: para_bc97939d-ff9a-4166-9410-191db2707e1a
      - keyword: OphthalmicAxialLengthQualityMetricSequence
        type: 1
        items: 1
        paragraph: para_edb26560-e163-4863-9dad-bc0e8d9ce20b
        attributes:
          - include: ophthalmic_axial_length_quality_metric
            paragraph: para_d21b00b7-6474-44c3-808e-4ed16f295d72
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "LENGTH SUMMATION"
        otherwise: allowed
        sentence: 36fdd0a37fd1
        items: 1-n
        paragraph: para_1f5a2228-44b1-4be1-8362-025d29b211bf
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
            paragraph: para_abd02cfe-d347-49c7-91fb-c54f5ad8c372
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            items: 1
            paragraph: para_c4c3c27b-4dec-4e34-bc0d-e1e8c076aa02
            attributes:
              - include: code_sequence
                paragraph: para_2762c149-c7c9-481f-9733-244fd92ffc8f
  - keyword: OpticalSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "OPTICAL"
    sentence: cd4b254f7962
    items: 1-n
    paragraph: para_19c51f32-8391-405e-9c6d-909b934a3a99
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
          - SEGMENTAL LENGTH
        paragraph: para_47699417-ec36-4da2-9f85-2c1c858801cb
      - keyword: SelectedTotalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType in ("TOTAL LENGTH", "LENGTH SUMMATION")
        otherwise: allowed
        sentence: 9966d1fa8313
        items: 1
        paragraph: para_806d06c7-5a86-43b7-bd59-187ed84f9da8
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
            paragraph: para_1cdaecd8-9f00-4c29-a9ae-2659a536b1ab
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            paragraph: para_a87dd798-9a39-4ae1-b7bf-a034e9f6aa63
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
                paragraph: para_12550d2d-a574-4c79-8b38-8d46653cbe44
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 1
            items: 1
            paragraph: para_926bf7ff-a1fd-477a-97c9-90ae889b3df4
            attributes:
              - include: ophthalmic_axial_length_quality_metric
                paragraph: para_f8fa7ba1-b182-42c9-ad92-e53f2f9b030a
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType in ("SEGMENTAL LENGTH", "LENGTH SUMMATION")
        otherwise: allowed
        sentence: 371977f9c8fd
        items: 1-n
        paragraph: para_5885ed1b-eb61-4f58-92e8-3b0f38e1b4bf
        attributes:
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            items: 1
            paragraph: para_bec4441d-4bff-4c04-b7b7-d6c2e86990e1
            attributes:
              - include: code_sequence
                paragraph: para_268254d7-6aed-4162-9e48-2c4b9ce407f0
          - keyword: OphthalmicAxialLength
            type: 1
            paragraph: para_f277b52f-2ffa-45ff-96b7-9cef9379c2ca
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 3
            items: 1
            paragraph: para_735a49bf-1b30-406f-afeb-dc855d08529a
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
                paragraph: para_fcc09a58-545c-4f1f-a03d-a4f70081f3c5
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 3
            items: 1
            paragraph: para_bebe17fc-0658-4f7a-94ad-0fd9f99532f4
            attributes:
              - include: ophthalmic_axial_length_quality_metric
                paragraph: para_64ce210e-038b-4275-8f4d-a9274c985239
