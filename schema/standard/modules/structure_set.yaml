# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Structure Set
table: C.8-41
section: C.8.8.5
attributes:
  - keyword: StructureSetLabel
    type: 1
    paragraph: para_0851234e-fac7-4ef3-b47b-eb428dab7d67
  - keyword: StructureSetName
    type: 3
    paragraph: para_4122b927-4dea-47ed-99d7-2ba67a1dd4e1
  - keyword: StructureSetDescription
    type: 3
    paragraph: para_fbc9a655-7c91-4db9-9e65-eba7f7278c17
  - keyword: InstanceNumber
    type: 3
    paragraph: para_86fb1d09-7160-441f-86fa-c85caf423932
  - keyword: StructureSetDate
    type: 2
    paragraph: para_edfeecbe-66ec-4b09-8da6-9cff1d6ad55e
  - keyword: StructureSetTime
    type: 2
    paragraph: para_e789ea46-821e-452f-922e-149e06fb0a0b
  - keyword: ReferencedFrameOfReferenceSequence
    type: 3
    items: 1-n
    paragraph: para_46c42527-30b5-4019-8b64-87704fe57b45
    attributes:
      - keyword: FrameOfReferenceUID
        type: 1
        paragraph: para_6aa087d8-f515-4633-8ec8-ec67c5e89439
      - keyword: RTReferencedStudySequence
        type: 3
        items: 1-n
        paragraph: para_5034483f-58d2-4aab-9716-59f630bc685c
        attributes:
          - include: sop_instance_reference
            paragraph: para_91e806a8-536f-4cfd-ac7a-db72d497f83b
          - keyword: RTReferencedSeriesSequence
            type: 1
            items: 1-n
            paragraph: para_36e96508-d726-4c79-9bcf-6a0e1df310f0
            attributes:
              - keyword: SeriesInstanceUID
                type: 1
                paragraph: para_5d793484-8886-4ff1-ad25-5fd18b800036
              - keyword: ContourImageSequence
                type: 1
                items: 1-n
                paragraph: para_74a79cae-4684-4a63-b240-8c3fcfd4ff5e
                attributes:
                  - include: image_sop_instance_reference
                    paragraph: para_e11384c0-6597-4621-852c-92fe6c146b8b
  - keyword: SourceSeriesInformationSequence
    type: 3
    items: 1-n
    paragraph: para_a625a323-0d2f-4922-b292-6d81fb912774
    attributes:
      - keyword: Modality
        type: 1
        paragraph: para_0e863b4a-3c0e-45ab-a08c-26390d9c055a
      - keyword: SeriesDate
        type: 1
        paragraph: para_90e9196f-e070-4452-b207-3432932f6cc9
      - keyword: SeriesTime
        type: 1
        paragraph: para_73a7eb2a-ea89-4ded-b7af-95ae9e598321
      - keyword: SeriesDescription
        type: 1
        paragraph: para_669b6226-546e-498a-bfb2-d50a8ec961d4
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_d0b2a76c-d939-4721-a439-cdccd47b320d
      - keyword: SeriesNumber
        type: 1
        paragraph: para_56824950-d0ca-4af8-8007-c8ca6203f69c
  - keyword: StructureSetROISequence
    type: 1
    items: 1-n
    paragraph: para_105805ca-2bb2-47e5-b470-bfda7736c89a
    attributes:
      - keyword: ROINumber
        type: 1
        paragraph: para_bd7de259-3aaa-46b2-9ff6-e1bc697bdb36
      - keyword: ConceptualVolumeIdentificationSequence
        type: 3
        items: 1
        paragraph: para_b708af20-7eee-46d4-a2de-1e0a8130ac56
        attributes:
          - include: conceptual_volume
            paragraph: para_589c8af6-5345-41e7-a56d-c627eafa711c
      - keyword: ReferencedFrameOfReferenceUID
        type: 1
        paragraph: para_ffa4c3bf-fc2f-45b3-8e15-60058df20951
      - keyword: ROIName
        type: 2
        paragraph: para_e6a9c968-c9d6-4e2c-b49f-ad8d22d1f3a2
      - keyword: ROIDescription
        type: 3
        paragraph: para_d61ae0d1-811c-449f-ac3c-57d4ca66cefe
      - keyword: ROIVolume
        type: 3
        paragraph: para_36b8a214-286d-4a2a-8767-eae0cb688d7d
      - keyword: ROIDateTime
        type: 3
        paragraph: para_39e84e76-84eb-4a9b-aeba-1a92f5383642
      - keyword: ROIGenerationAlgorithm
        type: 2
        defined:
          - AUTOMATIC
          - SEMIAUTOMATIC
          - MANUAL
        paragraph: para_e9c8b760-ad70-4fda-ba9e-63aeb194272f
      - keyword: ROIGenerationDescription
        type: 3
        paragraph: para_1ef95b45-358d-4cb9-bd1c-065a3bb0c077
      - keyword: RTProtocolCodeSequence
        type: 3
        items: 1-n
        paragraph: para_90250dc8-073b-402c-9f3a-ae3d108f9bb2
        attributes:
          - include: code_sequence
            paragraph: para_a47bdecc-7ba6-4030-9a8b-36cedc74267e
      - keyword: ROICreatorSequence
        type: 3
        items: 1
        paragraph: para_8cd03665-54f2-49ad-a2ac-2ae8e00a9610
        attributes:
          - include: identified_person_or_device
            paragraph: para_8f5dc261-8f7b-44d5-96ad-8848ccf79d1e
      - keyword: ROIDerivationAlgorithmIdentificationSequence
        type: 3
        items: 1
        paragraph: para_32f83dd5-6578-4a9e-89d3-05553bf9dae7
        attributes:
          - include: algorithm_identification
            paragraph: para_9c0c019a-452c-4be9-94ad-e68a3c13451b
      - keyword: DerivationCodeSequence
        type: 3
        items: 1-n
        paragraph: para_9c7e35ee-b72c-4cad-bacc-83042feb7e19
        attributes:
          - include: code_sequence
            paragraph: para_edda6142-cf9c-491b-9f04-07a960790591
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        paragraph: para_13cae73a-eb7c-48d1-9102-43c72d319ece
        attributes:
          - include: sop_instance_reference
            paragraph: para_2af4272b-bee9-4b6f-a563-9a9aecdd3235
          - keyword: ReferencedSegmentNumber
            type: 1C
            required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4"
            sentence: 2e2c9f003a8b
            paragraph: para_52173d42-c557-43ba-9476-16c26858236a
          - keyword: ReferencedFiducialUID
            type: 1C
            required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2"
            sentence: eea7845a6d0c
            paragraph: para_e7f57481-3fbe-4df6-9cdc-e26587817404
  - keyword: PredecessorStructureSetSequence
    type: 3
    items: 1
    paragraph: para_3250482f-e157-4d79-b16a-6371d531a833
    attributes:
      - include: sop_instance_reference
        paragraph: para_8f63e7dc-07c9-4683-96d9-1fd078ca8118
