# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Fiducials
table: C.21.2-1
section: C.21.2
attributes:
  - keyword: ContentDate
    type: 1
    paragraph: para_3e7e6bf2-da1b-45a0-a415-b3d604f0e475
  - keyword: ContentTime
    type: 1
    paragraph: para_2b958fe8-94a9-478c-a3f3-9db191207042
  - include: content_identification
    paragraph: para_6ea2c1e4-5d6f-4562-b212-f773ac044e2c
  - keyword: FiducialSetSequence
    type: 1
    items: 1-n
    paragraph: para_a3a345ec-ab59-4c23-9155-9356d03db8db
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1C
        required_if: absent(ReferencedImageSequence)
        otherwise: allowed
        sentence: c341e9dfff9b
        paragraph: para_0f870762-1b79-4fa7-801e-4b9cbba20de4
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: absent(FrameOfReferenceUID)
        otherwise: allowed
        sentence: 655b2bf03b32
        items: 1-n
        paragraph: para_51cfeb95-a51a-442a-b316-0c8e93b4d653
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_57e04b08-e980-4ebd-b09c-dc44cb074c3c
      - keyword: FiducialSequence
        type: 1
        items: 1-n
        paragraph: para_925e9d1b-e094-4ef6-b3f9-eecd7159f7d0
        attributes:
          - keyword: FiducialIdentifier
            type: 1
            paragraph: para_b3a1272c-e797-4ebc-ae68-ca1142aa605e
          - keyword: FiducialsPropertyCategoryCodeSequence
            type: 3
            items: 1
            paragraph: para_63e0d09d-56a0-4a81-8bc9-039de4f89715
            attributes:
              - include: code_sequence
                paragraph: para_e503b8a9-c303-4653-8ef4-6f4d1fedbc64
          - keyword: FiducialIdentifierCodeSequence
            type: 1C
            required_if: absent(FiducialIdentifier)
            otherwise: allowed
            sentence: 9028a51736ee
            items: 1
            paragraph: para_569451c6-a1ab-4f11-a62c-70d0dcb6f789
            attributes:
              - include: code_sequence
                paragraph: para_011b5df7-7f01-437a-aad1-0a6fdf6e123d
          - keyword: FiducialUID
            type: 3
            paragraph: para_e58a3a52-96d1-48c8-a803-70623c9e12ea
          - keyword: FiducialDescription
            type: 3
            paragraph: para_c7f3f1df-24de-4ce6-8082-280b21ed3108
          - keyword: ShapeType
            type: 1
            defined:
              - POINT
              - LINE
              - PLANE
              - SURFACE
              - RULER
              - L_SHAPE
              - T_SHAPE
              - SHAPE
            paragraph: para_862aea18-6236-483e-ae2c-fae693755271
          - keyword: NumberOfContourPoints
            type: 1C
            required_if: present(ContourData)
            sentence: 648f38353336
            paragraph: para_4f755a8a-86b4-4ae2-bbf2-ab1d5171b2a3
          - keyword: ContourData
            type: 1C
            required_if: present(FrameOfReferenceUID)
            sentence: 711815dbe603
            paragraph: para_eca9acac-ac0e-4baf-9cdd-ba80a57a1c89
          - keyword: ContourUncertaintyRadius
            type: 3
            paragraph: para_ebf21bb7-3fd6-4bb0-89e6-175d724e7aaa
          - keyword: GraphicCoordinatesDataSequence
            type: 1C
            required_if: absent(ContourData)
            otherwise: allowed
            sentence: 0cb2f40e7cc8
            items: 1-n
            paragraph: para_42fc3178-02a3-4758-b305-00d9b28dd11a
            attributes:
              - keyword: GraphicData
                type: 1
                paragraph: para_2d51adf4-96f0-461b-ae66-63f46c83a555
              - keyword: ReferencedImageSequence
                type: 1
                items: 1
                paragraph: para_5b14d238-e719-4f93-bbeb-7ad7fdcbe8ca
                attributes:
                  - include: image_sop_instance_reference
                    paragraph: para_30f54afc-b569-49d8-8f6a-916c154d8cf9
          - keyword: DefinitionSourceSequence
            type: 3
            items: 1
            paragraph: para_3714acda-3b4c-46d8-a50f-cdfc6da81e71
            attributes:
              - include: sop_instance_reference
                paragraph: para_00a9eb07-f6c8-44b1-8561-09f1e47c1470
              - keyword: ReferencedROINumber
                type: 1C
                required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3"
                sentence: 298ff844051e
                paragraph: para_811f9e3f-5dd0-459f-8521-b1396648e48b
