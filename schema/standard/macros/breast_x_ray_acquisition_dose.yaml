# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast X-Ray Acquisition Dose
table: C.8.31.5-1
section: C.8.31.5
attributes:
  - keyword: XRayAcquisitionDoseSequence
    type: 1
    items: 1
    paragraph: para_e210864b-ecb1-4e20-a258-f8015330eaf4
    attributes:
      - keyword: ExposureTimeInms
        type: 1
        paragraph: para_8a7d9fb0-e6e1-4cf4-bc48-0f58b7b8da40
      - keyword: ExposureInmAs
        type: 1
        paragraph: para_a314f82e-10ee-4d93-ac9b-0dd96ba4cf79
      - keyword: RelativeXRayExposure
        type: 3
        paragraph: para_d2d71e20-5710-4b7f-9df5-81750db7d864
      - keyword: HalfValueLayer
        type: 3
        paragraph: para_d69ff11f-3c91-451f-bfcd-ba94363cda7c
      - keyword: OrganDose
        type: 1
        paragraph: para_800fb269-c1a1-4045-9acf-e0508a46ad36
      - keyword: EntranceDoseInmGy
        type: 1
        paragraph: para_fcb54929-d707-4780-b7b4-23addf582c0d
      - keyword: EntranceDoseDerivation
        type: 3
        enumerated:
          - IAK
          - ESAK
          - ESDBS
          - ESDNOBS
        paragraph: para_60d7fd68-4d57-4ab1-9ed4-bc55d68b9aec
