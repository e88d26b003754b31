# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Device Motion Control
table: 10-28
section: "10.24"
attributes:
  - keyword: DeviceMotionControlSequence
    type: 3
    items: 1-n
    paragraph: para_019b5e78-d0e1-4453-823f-3b037a73569b
    attributes:
      - keyword: DeviceMotionParameterCodeSequence
        type: 1
        paragraph: para_89d63ec6-0cbe-47a6-ad0a-b2c58eb1e0f4
        attributes:
          - include: code_sequence
            paragraph: para_d6046a6c-d27b-4c95-864d-b6c8944e8262
      - keyword: DeviceMotionExecutionMode
        type: 1C
        required_if: absent(DeviceMotionObservationMode)
        otherwise: allowed
        sentence: 0931abad230b
        enumerated:
          - CONTINUOUS
          - TRIGGERED
          - AUTOMATIC
        paragraph: para_1d24bdec-bd53-4056-aad5-7a25d0ea68ea
      - keyword: DeviceMotionObservationMode
        type: 1C
        required_if: absent(DeviceMotionExecutionMode)
        otherwise: allowed
        sentence: 6b9e5bcf01a8
        enumerated:
          - INROOM
          - REMOTE
        paragraph: para_eb22a54d-2dc2-4b07-a729-9a52b80c13b5
