# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Ion Tolerance Tables
table: C.8.8.24-1
section: C.8.8.24
attributes:
  - keyword: IonToleranceTableSequence
    type: 1
    items: 1-n
    paragraph: para_9add8247-bdc0-436e-a02f-a403a8fa67c9
    attributes:
      - keyword: ToleranceTableNumber
        type: 1
        paragraph: para_a1339518-a776-40b5-88ae-2f437a49016e
      - keyword: ToleranceTableLabel
        type: 3
        paragraph: para_6532e655-e977-4f98-a7c8-5f1f8fb1b87f
      - keyword: GantryAngleTolerance
        type: 3
        paragraph: para_9bd01181-bfb6-4516-bc7a-430528fca807
      - keyword: BeamLimitingDeviceAngleTolerance
        type: 3
        paragraph: para_724d316b-d1d5-4095-96c3-eeed80994742
      - keyword: BeamLimitingDeviceToleranceSequence
        type: 3
        items: 1-n
        paragraph: para_34567c72-4e30-4a3c-98fd-79d14d8ea4c6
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
            paragraph: para_0fa24ca4-a319-4fb8-a408-acaf4317a09b
          - keyword: BeamLimitingDevicePositionTolerance
            type: 1
            paragraph: para_4dd8d227-fda6-4b78-9f3f-9a1ce5ea4cd1
      - keyword: PatientSupportAngleTolerance
        type: 3
        paragraph: para_6810d554-ec36-4db7-bbcb-a57719f0ca22
      - keyword: TableTopVerticalPositionTolerance
        type: 3
        paragraph: para_16a823bb-8d8d-4259-8cdd-11f8abcf5b80
      - keyword: TableTopLongitudinalPositionTolerance
        type: 3
        paragraph: para_112a420f-5e39-4260-93ed-3f3c15cdf5bb
      - keyword: TableTopLateralPositionTolerance
        type: 3
        paragraph: para_2634f4a3-22c8-427d-8e6e-0678fae36cd0
      - keyword: TableTopPitchAngleTolerance
        type: 3
        paragraph: para_6875d23a-528b-4f5e-94c7-f3c4d584e41b
      - keyword: TableTopRollAngleTolerance
        type: 3
        paragraph: para_23cd9fcd-0913-4b2f-a82a-28ca8092b35f
      - keyword: SnoutPositionTolerance
        type: 3
        paragraph: para_9c872a46-cff3-4d51-be3f-06a387ec7bdc
      - keyword: HeadFixationAngleTolerance
        type: 3
        paragraph: para_04cc6522-766b-46ce-9197-27bcec5d8cf1
      - keyword: ChairHeadFramePositionTolerance
        type: 3
        paragraph: para_2dc5dff4-b5a2-4743-83f7-902877175f62
      - keyword: FixationLightAzimuthalAngleTolerance
        type: 3
        paragraph: para_0fd9f7fb-ef24-4dc9-9ad1-a46979daae22
      - keyword: FixationLightPolarAngleTolerance
        type: 3
        paragraph: para_d6a32dfc-fe41-4a57-9c55-fd88f8c6d6b5
