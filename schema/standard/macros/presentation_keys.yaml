# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation Keys
table: F.5-23
section: F.5.23
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_d0dfb694-8184-48eb-a981-560276079191
  - keyword: PresentationCreationDate
    type: 1
    paragraph: para_1dfae338-2c78-4e2f-b42b-9a69e3dce796
  - keyword: PresentationCreationTime
    type: 1
    paragraph: para_5cf3341e-4419-4f11-bdbc-c426ee551ff3
  - include: content_identification
    paragraph: para_ed1a2723-23f3-4657-9cf6-50413456b678
  - keyword: ReferencedSeriesSequence
    type: 1C
    required_if: item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.11.1", "1.2.840.10008.5.1.4.1.1.11.2", "1.2.840.10008.5.1.4.1.1.11.3", "1.2.840.10008.5.1.4.1.1.11.5", "1.2.840.10008.5.1.4.1.1.11.12")
    otherwise: unknown
    sentence: d02bdc77c87f
    origin: reading
    items: 1-n
    paragraph: para_237dd0f8-37f3-44da-9daf-8551ce4492be
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_96c66f98-3d73-4f46-bbff-3ec2901c71bd
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        paragraph: para_200e4f78-8df5-4e1a-9456-1f5ca60c8430
        attributes:
          - include: sop_instance_reference
            paragraph: para_9bb5c281-e16c-43a7-b32b-b844c6560734
  - keyword: BlendingSequence
    type: 1C
    required_if: item.ReferencedSOPClassUIDInFile == "1.2.840.10008.5.1.4.1.1.11.4"
    otherwise: unknown
    sentence: 9cb93bdeaad6
    origin: reading
    items: 2
    paragraph: para_71e5ad3e-0b1a-46ee-b11f-f82050d39c3f
    attributes:
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_3dad06f1-11d7-49a3-8c52-703517ec5e11
      - keyword: ReferencedSeriesSequence
        type: 1
        items: 1
        paragraph: para_b71e61ff-bb22-4ad5-81fe-ac79999c28c5
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
            paragraph: para_a5e1b8ab-e04a-4bcd-b89d-71e3545c73b9
          - keyword: ReferencedImageSequence
            type: 1
            items: 1-n
            paragraph: para_67f5ca65-c8de-47e6-aefd-f2b06d840bdc
            attributes:
              - include: sop_instance_reference
                paragraph: para_11ced23a-27bc-4fd6-8a52-650ce1c379ea
  - wildcard: any
