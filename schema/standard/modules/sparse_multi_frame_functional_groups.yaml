# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Sparse Multi-frame Functional Groups
table: C.7.6.29-1
section: C.7.6.29
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    items: 1
    paragraph: para_17948b48-e195-44d5-a8fe-615ea6cf47de
    attributes:
      - wildcard: functional_groups
  - keyword: SelectedFrameFunctionalGroupsSequence
    type: 1C
    required_if: fact(frames_differ)
    sentence: 37a29255cb5a
    origin: reading
    items: 1-n
    paragraph: para_7d1683cb-45fd-4074-9ef2-09b6319c1df5
    attributes:
      - keyword: SelectedFrameNumber
        type: 1
        paragraph: para_df5d7066-198c-4e0f-82e7-ebebf96387e0
      - wildcard: functional_groups
  - keyword: InstanceNumber
    type: 1
    paragraph: para_3fe578d6-486c-4d49-b9a9-eedffb45bf88
  - keyword: ContentDate
    type: 1
    paragraph: para_bcacce66-02fe-4233-b608-4e64345a6822
  - keyword: ContentTime
    type: 1
    paragraph: para_3e6bd37e-4641-4a28-95ae-801c50901ee9
  - keyword: NumberOfFrames
    type: 1
    paragraph: para_040803c2-1c4c-45fa-b9f5-9b2cb01c7a2c
  - keyword: StereoPairsPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6887081d-cedd-4eb8-8791-803985d04922
  - keyword: ConcatenationFrameOffsetNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_6bb05670-7bbe-4763-9900-c96d8d81b820
  - keyword: RepresentativeFrameNumber
    type: 3
    paragraph: para_40544d1e-d2a5-4e1e-85ac-538f013c6d85
  - keyword: ConcatenationUID
    type: 1C
    required_if: not iod(ophthalmic_tomography_image, ophthalmic_optical_coherence_tomography_b_scan_volume_analysis) and (present(InConcatenationNumber) or present(ConcatenationFrameOffsetNumber) or fact(part_of_concatenation))
    sentence: e4e520714015
    origin: reading
    paragraph: para_7678b801-a812-4db9-9115-acdba51772ed
  - keyword: SOPInstanceUIDOfConcatenationSource
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_a068653f-c9b6-47cd-a803-9b59519f78ae
  - keyword: InConcatenationNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_55cb434b-240f-4b5f-b97d-43dbe8d02cbf
  - keyword: InConcatenationTotalNumber
    type: 3
    paragraph: para_6c10cde8-b851-476f-821d-e445cef698cf
