# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Functional Groups
table: C.7.6.16-1
section: C.7.6.16
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    items: 1
    paragraph: para_456f83f0-9370-4c89-b968-4f9b7b1d8c38
    attributes:
      - wildcard: functional_groups
  - keyword: PerFrameFunctionalGroupsSequence
    type: 1C
    required_if: fact(frames_differ)
    sentence: 6a756f7b5388
    origin: reading
    items: 1-n
    paragraph: para_b13316a2-9076-438b-b22e-d53ebdb0f6cc
    attributes:
      - wildcard: functional_groups
  - keyword: InstanceNumber
    type: 1
    paragraph: para_871553f5-e6e3-4194-b438-007eb7aef343
  - keyword: ContentDate
    type: 1
    paragraph: para_395006fb-0f63-44e2-8006-bb72f27c3e13
  - keyword: ContentTime
    type: 1
    paragraph: para_a97ba1e8-d629-4f03-9454-bbbfaa532c23
  - keyword: NumberOfFrames
    type: 1
    paragraph: para_57b15c28-50c9-4c02-8604-75f34911043d
  - keyword: StereoPairsPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_b5c77050-7297-43ee-b108-9d3b7772b2e3
  - keyword: ConcatenationFrameOffsetNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_1d00d051-1ffb-4329-9940-0f0b736da2c2
  - keyword: RepresentativeFrameNumber
    type: 3
    paragraph: para_3e2125f6-5d1b-4c3d-ad74-e4bc80dd034c
  - keyword: ConcatenationUID
    type: 1C
    required_if: not iod(ophthalmic_tomography_image, ophthalmic_optical_coherence_tomography_b_scan_volume_analysis) and (present(InConcatenationNumber) or present(ConcatenationFrameOffsetNumber) or fact(part_of_concatenation))
    sentence: e4e520714015
    origin: reading
    paragraph: para_e7080657-dbd8-410d-8d4e-acc6bc1cb2fa
  - keyword: SOPInstanceUIDOfConcatenationSource
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_d8f04107-cc2f-475d-a868-cf78c1cf911f
  - keyword: InConcatenationNumber
    type: 1C
    required_if: present(ConcatenationUID)
    sentence: a367d1e587ed
    paragraph: para_30bb36e1-a8b8-4b05-9c97-60a65ae20928
  - keyword: InConcatenationTotalNumber
    type: 3
    paragraph: para_dc04e05a-5489-45f7-a9c8-31caba938e79
  - keyword: EncapsulatedPixelDataValueTotalLength
    type: 3
    paragraph: para_e12cfd01-0e94-4d62-9682-34d4e4d8d187
