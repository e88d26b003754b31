# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Tolerance Tables
table: C.8-47
section: C.8.8.11
attributes:
  - keyword: ToleranceTableSequence
    type: 3
    items: 1-n
    paragraph: para_fd568db1-967a-456c-aca7-af0366465d38
    attributes:
      - keyword: ToleranceTableNumber
        type: 1
        paragraph: para_bcd6e544-2713-4314-b2b3-6fc560fe5a58
      - keyword: ToleranceTableLabel
        type: 3
        paragraph: para_26c438c5-ab8a-447d-88ff-39232535c7d8
      - keyword: GantryAngleTolerance
        type: 3
        paragraph: para_8ae86a7a-7f87-4717-bf27-a7132600379c
      - keyword: GantryPitchAngleTolerance
        type: 3
        paragraph: para_1cb90295-ccff-433c-85ab-139bf2ce0524
      - keyword: BeamLimitingDeviceAngleTolerance
        type: 3
        paragraph: para_df7633f0-5676-4bc0-9c5d-341e48d49795
      - keyword: BeamLimitingDeviceToleranceSequence
        type: 3
        items: 1-n
        paragraph: para_5a5cf5e2-0869-4b93-9d6f-adae15649b20
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
            paragraph: para_d1a61ff7-b69b-4097-8566-caad4f2ea0e9
          - keyword: BeamLimitingDevicePositionTolerance
            type: 1
            paragraph: para_35bff9bf-7f50-4353-80c1-9ae4b1c5c7e1
      - keyword: PatientSupportAngleTolerance
        type: 3
        paragraph: para_f6a5ace5-3a18-4ee0-ac18-cdc5a653688b
      - keyword: TableTopEccentricAngleTolerance
        type: 3
        paragraph: para_8f771046-5ca6-4587-9bcb-f8b8a1cb0d91
      - keyword: TableTopPitchAngleTolerance
        type: 3
        paragraph: para_978fde73-43fa-4951-8606-8c0b7a0f5868
      - keyword: TableTopRollAngleTolerance
        type: 3
        paragraph: para_97aa195f-22ed-48b6-bfab-b396f0ddc597
      - keyword: TableTopVerticalPositionTolerance
        type: 3
        paragraph: para_00b10a4b-9e0c-4e46-8e2d-20e95dfe11d4
      - keyword: TableTopLongitudinalPositionTolerance
        type: 3
        paragraph: para_45244282-ecca-4d99-ba33-596c1d99a46b
      - keyword: TableTopLateralPositionTolerance
        type: 3
        paragraph: para_68146fe1-1cec-4f33-8f26-41a2427ab75c
