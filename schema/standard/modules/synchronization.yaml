# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Synchronization
table: C.7-7
section: C.7.4.2
attributes:
  - keyword: SynchronizationFrameOfReferenceUID
    type: 1
    paragraph: para_2f6cccd4-fe4f-4476-863c-453b282b2481
  - keyword: SynchronizationTrigger
    type: 1
    enumerated:
      - SOURCE
      - EXTERNAL
      - PASSTHRU
      - NO TRIGGER
    paragraph: para_48bf0fab-75db-4908-a19e-0162cf4db348
  - keyword: TriggerSourceOrType
    type: 3
    paragraph: para_f99041c8-b3c4-4111-8f49-c4f8f0c6073e
  - keyword: SynchronizationChannel
    type: 1C
    required_if: fact(synchronization_in_waveform)
    sentence: eb245808a1c1
    paragraph: para_99e6f106-e5b6-48ea-830b-03f95b747696
  - keyword: AcquisitionTimeSynchronized
    type: 1
    enumerated:
      - "Y"
      - "N"
    paragraph: para_9097b591-e23c-4715-b041-6f136aaccb71
  - keyword: TimeSource
    type: 3
    paragraph: para_a4b2288c-168d-40ac-86d9-17661d5a2198
  - keyword: TimeDistributionProtocol
    type: 3
    enumerated:
      - NTP
      - IRIG
      - GPS
      - SNTP
      - PTP
    paragraph: para_7cdab2ed-e23e-4587-a246-673154af89eb
  - keyword: NTPSourceAddress
    type: 3
    paragraph: para_7d18a04c-676d-4853-b9fe-c67a82379efc
