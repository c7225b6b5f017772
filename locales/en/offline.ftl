## Loading the rest of the page

later-loading = Loading…
later-failed = This part of Tumbuh could not be downloaded. Check your connection and try again. If that does not help, reload the page. Your study will be kept.

## Use with no network

offline-storing = Saving Tumbuh in this browser, so that it works without internet…
offline-ready = Tumbuh is ready to work without internet in this browser.
offline-unavailable = This browser cannot save Tumbuh, so the site needs internet here.
offline-saving-data = Data saver is on, so Tumbuh has not been saved for use without internet.
offline-store = Save it now (up to 4 MB)
offline-no-room = There is not enough storage to save Tumbuh, so it needs internet. It takes about 4 MB.
offline-failed = Saving Tumbuh did not finish, so it still needs internet.
offline-retry = Try again
offline-update-saving-data = This version works without internet. There is a newer one, which was not downloaded because data saver is on.
offline-fetch-update = Download it (up to 4 MB)
offline-update-no-room = This version works without internet. There is a newer one, but not enough storage for it. It takes about 4 MB.
offline-building = Preparing the file…
offline-not-built = The offline file could not be made, because a part of Tumbuh could not be downloaded. Check your connection and try again.
offline-apple = iPhones and iPads are reported not to run the offline file. Install Tumbuh instead: tap Safari’s Share button, choose “Add to Home Screen”, and open it once while you have internet. You can still download the file for a computer.
