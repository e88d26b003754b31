# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Receive Coil
table: C.8-94
section: C.8.13.5.7
attributes:
  - keyword: MRReceiveCoilSequence
    type: 1
    items: 1-n
    paragraph: para_e2b3a937-41cd-45e4-b084-41b334cf3bf5
    attributes:
      - keyword: ReceiveCoilName
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_9db17c68-f8bf-4734-a268-bc22d34c4d81
      - keyword: ReceiveCoilManufacturerName
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_3f147047-05e7-4dee-b700-3c5bfa2240de
      - keyword: ReceiveCoilType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - BODY
          - VOLUME
          - SURFACE
          - MULTICOIL
        paragraph: para_e64629cb-5382-4124-b74e-61ab4b42fad3
      - keyword: QuadratureReceiveCoil
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_8dc710bc-3868-4abc-9d78-549700a4e40e
      - keyword: MultiCoilDefinitionSequence
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ReceiveCoilType == "MULTICOIL"
        otherwise: ReceiveCoilType == "MULTICOIL"
        sentence: 316bbc383fcf
        items: 1-n
        paragraph: para_82424ae4-91f8-4710-a440-bca0d7769b01
        attributes:
          - keyword: MultiCoilElementName
            type: 1
            paragraph: para_54dc1b86-4c11-48fe-8fdb-beb7da4d391d
          - keyword: MultiCoilElementUsed
            type: 1
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_ecc9ef3d-74ff-48dc-840c-a0ef67fb03ec
      - keyword: MultiCoilConfiguration
        type: 3
        paragraph: para_46957365-06ec-4e90-b52d-547bea9aba15
