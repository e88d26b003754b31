# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_95cbbc7c-2ec1-406b-8031-8e48d3b15ba1
    attributes:
      - keyword: ReferencedXRaySourceIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
        paragraph: para_fa124499-f7aa-4782-a12f-c32a67e7eb27
      - keyword: ExposureTimeInms
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or (ImageType[1] == "ORIGINAL" and MultienergyCTAcquisition == "YES")
        otherwise: allowed
        sentence: eaceb66ad50f
        paragraph: para_e8590c6c-d6b9-46d8-8b39-2980586f2faa
      - keyword: XRayTubeCurrentInmA
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_3dc116bb-833a-4809-9a46-924b28eec022
      - keyword: ExposureInmAs
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_b237a892-1f44-4f69-9c10-ae5305a189bc
      - keyword: ExposureModulationType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        defined:
          - NONE
        paragraph: para_f6fe01c7-2bf8-4410-ac3e-d68b84de4b73
      - keyword: CTDIvol
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_b5c70325-18d1-4de6-8d8a-b4ef0c82b71f
      - keyword: CTDIPhantomTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_2e355226-e41e-478e-af0a-60c86bd07b67
        attributes:
          - include: code_sequence
            paragraph: para_0aeb6ec0-3bb3-4eda-8157-9cd92bd316f7
      - keyword: WaterEquivalentDiameter
        type: 3
        paragraph: para_7c45bfed-a00f-4fe0-8b9b-162f5c86fe86
      - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
        type: 1C
        required_if: present(WaterEquivalentDiameter)
        sentence: 3d79e0b979b8
        items: 1
        paragraph: para_dc8959f2-72bc-4c12-8ee2-e58fb787350c
        attributes:
          - include: code_sequence
            paragraph: para_72eb7c1c-b6ec-419d-a5a0-afd3acc18ecf
      - keyword: ImageAndFluoroscopyAreaDoseProduct
        type: 3
        paragraph: para_4eb7d9a9-4710-445b-9b58-ca35ab9998f6
