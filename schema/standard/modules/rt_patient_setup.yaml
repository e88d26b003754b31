# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Setup
table: C.8-48
section: C.8.8.12
attributes:
  - keyword: PatientSetupSequence
    type: 1
    items: 1-n
    paragraph: para_3d6117b9-e307-4b63-809e-3a912040c15e
    attributes:
      - keyword: PatientSetupNumber
        type: 1
        paragraph: para_7917917d-56c0-4731-bbb2-76fb373397bf
      - keyword: PatientSetupLabel
        type: 3
        paragraph: para_a1a46b52-ed4d-4a77-8d0c-6589b3e10d76
      - keyword: PatientPosition
        type: 1C
        required_if: absent(PatientAdditionalPosition)
        sentence: 740df8e51563
        defined:
          - SITTING
          - HFP
          - HFS
          - HFDR
          - HFDL
          - FFDR
          - FFDL
          - FFP
          - FFS
          - LFP
          - LFS
          - RFP
          - RFS
          - AFDR
          - AFDL
          - PFDR
          - PFDL
        paragraph: para_4f01d159-8679-4961-b0da-1f413f8b5418
      - keyword: PatientAdditionalPosition
        type: 1C
        required_if: absent(PatientPosition)
        sentence: 780225092fdb
        paragraph: para_be3f58c4-e928-4125-92a9-3016450082bd
      - keyword: PatientTreatmentPreparationSequence
        type: 3
        items: 1
        paragraph: para_d4b744c7-273a-461f-9878-4e0062d76ea7
        attributes:
          - include: rt_patient_treatment_preparation
            paragraph: para_f98e3b61-7daf-4e20-bdfa-0e8491111bdb
      - keyword: ReferencedSetupImageSequence
        type: 3
        items: 1-n
        paragraph: para_bd547ccf-f340-4d63-9ea3-3166f1bda85c
        attributes:
          - keyword: SetupImageComment
            type: 3
            paragraph: para_78003e08-ca1a-4093-a214-ff9f523310eb
          - include: image_sop_instance_reference
            paragraph: para_68d51c8d-b876-4596-982b-d429ad5ffd70
      - keyword: FixationDeviceSequence
        type: 3
        items: 1-n
        paragraph: para_e7b10454-c339-4103-932a-164ea2ea76a2
        attributes:
          - keyword: FixationDeviceType
            type: 1
            defined:
              - BITEBLOCK
              - HEADFRAME
              - MASK
              - MOLD
              - CAST
              - HEADREST
              - BREAST_BOARD
              - BODY_FRAME
              - VACUUM_MOLD
              - WHOLE_BODY_POD
              - RECTAL_BALLOON
            paragraph: para_18a2da3a-3642-4ac3-84c8-4e3674c1e187
          - keyword: FixationDeviceLabel
            type: 2
            paragraph: para_5c54b394-bd2b-4370-907e-0d8cb3fed0d8
          - keyword: FixationDeviceDescription
            type: 3
            paragraph: para_a468837b-6a98-4dde-9048-ce1f8276135a
          - keyword: FixationDevicePosition
            type: 3
            paragraph: para_1f9215c0-6d7f-42d8-af6b-3afc41dca908
          - keyword: FixationDevicePitchAngle
            type: 3
            paragraph: para_85c8d077-9a14-480e-86ae-994c4802323d
          - keyword: FixationDeviceRollAngle
            type: 3
            paragraph: para_84beec5b-8190-42a5-8fc1-626a0f0f017d
          - keyword: AccessoryCode
            type: 3
            paragraph: para_b0273a88-f635-410e-9367-19a9a5ba3ff7
      - keyword: ShieldingDeviceSequence
        type: 3
        items: 1-n
        paragraph: para_46b4c00d-61fa-4c5c-ade0-43c00669a421
        attributes:
          - keyword: ShieldingDeviceType
            type: 1
            defined:
              - GUM
              - EYE
              - GONAD
            paragraph: para_4f15fef3-8367-4ec1-8ebd-58b0095f31d7
          - keyword: ShieldingDeviceLabel
            type: 2
            paragraph: para_2890e36e-bebd-40fe-bf37-19093d2f2354
          - keyword: ShieldingDeviceDescription
            type: 3
            paragraph: para_80b5592a-0a60-4c8e-9cd0-b50bcdf97f4e
          - keyword: ShieldingDevicePosition
            type: 3
            paragraph: para_e2a42358-da3a-4369-a3fb-ad3ff0519912
          - keyword: AccessoryCode
            type: 3
            paragraph: para_0bd4dc60-bc2c-4c1a-a15b-dbd2435eb821
      - keyword: SetupTechnique
        type: 3
        defined:
          - ISOCENTRIC
          - FIXED_SSD
          - TBI
          - BREAST_BRIDGE
          - SKIN_APPOSITION
        paragraph: para_3bab2414-3b75-429e-b5be-1d878edd3eba
      - keyword: SetupTechniqueDescription
        type: 3
        paragraph: para_4ccb3b80-235e-4270-bb51-8af034d6d69d
      - keyword: SetupDeviceSequence
        type: 3
        items: 1-n
        paragraph: para_97cec43e-1f61-4b68-b405-6a0c2f11d8fb
        attributes:
          - keyword: SetupDeviceType
            type: 1
            defined:
              - LASER_POINTER
              - DISTANCE_METER
              - TABLE_HEIGHT
              - MECHANICAL_PTR
              - ARC
            paragraph: para_d3fa72c7-8067-4a12-8649-ecf81ee2cb85
          - keyword: SetupDeviceLabel
            type: 2
            paragraph: para_2f18e8c2-7d45-4a4f-90a0-dc2a9cd9e7ef
          - keyword: SetupDeviceDescription
            type: 3
            paragraph: para_db80c474-75e1-45b0-9433-3bf0f93c19a9
          - keyword: SetupDeviceParameter
            type: 2
            paragraph: para_b1c768eb-9bd9-4de2-b6e0-ff769796bd08
          - keyword: SetupReferenceDescription
            type: 3
            paragraph: para_8adf9ebf-8b7c-40da-ab68-94eaac319eaa
          - keyword: AccessoryCode
            type: 3
            paragraph: para_3c2b144f-dca6-4128-bdab-98f7379d26be
      - keyword: TableTopVerticalSetupDisplacement
        type: 3
        paragraph: para_44b34abc-12f4-4a09-ad38-099446d928ba
      - keyword: TableTopLongitudinalSetupDisplacement
        type: 3
        paragraph: para_6ede0054-c977-4f3c-8d96-286562ecca67
      - keyword: TableTopLateralSetupDisplacement
        type: 3
        paragraph: para_b835c8f6-43b3-49df-b4f4-e195cf56f6e8
      - keyword: MotionSynchronizationSequence
        type: 3
        items: 1-n
        paragraph: para_e7fedfe9-8b8c-46ab-9343-44871cec2a9d
        attributes:
          - keyword: RespiratoryMotionCompensationTechnique
            type: 1
            defined:
              - NONE
              - BREATH_HOLD
              - REALTIME
              - GATING
              - TRACKING
              - PHASE_ORDERING
              - PHASE_RESCANNING
              - RETROSPECTIVE
              - CORRECTION
              - UNKNOWN
            paragraph: para_6c82f220-74e3-460d-86a1-5dd5ca541d00
          - keyword: RespiratorySignalSource
            type: 1
            defined:
              - NONE
              - BELT
              - NASAL_PROBE
              - CO2_SENSOR
              - NAVIGATOR
              - MR_PHASE
              - ECG
              - SPIROMETER
              - EXTERNAL_MARKER
              - INTERNAL_MARKER
              - IMAGE
              - UNKNOWN
            paragraph: para_7b275e33-6d64-4135-a99e-ff368984b4c0
          - keyword: RespiratoryMotionCompensationTechniqueDescription
            type: 3
            paragraph: para_905caf47-8757-406f-9b8d-5acaacc37633
          - keyword: RespiratorySignalSourceID
            type: 3
            paragraph: para_d948fe16-21e6-49cd-94d8-baebe187b63f
